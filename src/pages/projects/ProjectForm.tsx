import { textLimits } from '@contract/limits';
import type { ProjectFields } from '@contract/projects';
import { useAccess } from '@umijs/max';
import { Button, Card, Flex, Form, Input } from 'antd';
import { type ReactElement, useEffect } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { leaveForm } from '@/services/formNavigation';
import { DayInput } from '@/widgets/DayInput';
import { PeopleSelect } from '@/widgets/PeopleSelect';
import { PersonSelect } from '@/widgets/PersonSelect';
import { SaveOutcome } from '@/widgets/SaveOutcome';
import { BudgetField, validateBudget } from './budget';
import { CodeItem } from './CodeItem';
import styles from './projects.module.css';
import { StatusSelect } from './StatusSelect';
import { useFieldDescriptions } from './useFieldDescriptions';
import { type ProjectFormOptions, useProjectForm } from './useProjectForm';

export function ProjectForm(options: ProjectFormOptions): ReactElement {
  const { project } = options;
  const t = useTranslate();
  const { can, canLockBudgets } = useAccess();
  const editor = useProjectForm(options);
  // The editor may not be allowed to list those who are on the project already.
  const knownPeople = project ? [project.owner, ...project.members] : [];
  const fields = useFieldDescriptions(knownPeople);
  const item = (name: keyof ProjectFields): { name: string; label: string } => ({ name, label: fields[name].label });

  // Save is at the foot of a long page, and the reason why it failed is at the top.
  useEffect(() => {
    if (editor.error || editor.conflict) window.scrollTo({ top: 0 });
  }, [editor.error, editor.conflict]);

  return (
    <Form {...editor.formProps} name="project" layout="vertical" scrollToFirstError={{ focus: true, block: 'center' }}>
      <SaveOutcome editor={editor} fields={fields} />
      <Card>
        <div className={styles.fields}>
          <Form.Item
            {...item('name')}
            className={styles.half}
            rules={[{ required: true, whitespace: true, message: t('projects.name.required') }]}
          >
            <Input autoFocus autoComplete="off" maxLength={textLimits.name} />
          </Form.Item>
          <div className={styles.half}>
            <CodeItem savedCode={project?.code} freeCode={editor.freeCode} />
          </div>
          <Form.Item {...item('ownerId')} rules={[{ required: true, message: t('projects.owner.required') }]}>
            <PersonSelect allowClear={false} knownRows={knownPeople} />
          </Form.Item>
          <Form.Item {...item('status')}>
            <StatusSelect />
          </Form.Item>
          <Form.Item {...item('startsOn')}>
            <DayInput />
          </Form.Item>
          <Form.Item {...item('endsOn')}>
            <DayInput />
          </Form.Item>
          <Form.Item {...item('memberIds')} className={styles.wide}>
            <PeopleSelect
              title={t('projects.members.choose')}
              placeholder={t('projects.members.choose')}
              knownRows={knownPeople}
            />
          </Form.Item>
          <Form.Item {...item('description')} className={styles.wide}>
            <Input autoComplete="off" maxLength={textLimits.description} />
          </Form.Item>
          {editor.hasBudget && (
            <Form.Item {...item('lines')} className={styles.wide} rules={[validateBudget]}>
              <BudgetField
                saved={project?.budget?.lines}
                canLock={project ? can(project, 'lockBudget') : canLockBudgets}
              />
            </Form.Item>
          )}
        </div>
      </Card>
      <Flex gap="small" justify="end" className={styles.buttons}>
        <Button onClick={() => leaveForm(project ? `/projects/${project.id}` : '/projects')}>
          {t('projects.cancel')}
        </Button>
        <Button type="primary" htmlType="submit" loading={editor.isSaving}>
          {t('common.save')}
        </Button>
      </Flex>
    </Form>
  );
}
