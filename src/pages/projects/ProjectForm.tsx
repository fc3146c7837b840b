import { ProForm } from '@ant-design/pro-components';
import { textLimits } from '@contract/limits';
import type { ProjectFields } from '@contract/projects';
import { useAccess } from '@umijs/max';
import { Button, Card, Flex } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { leaveForm } from '@/services/formNavigation';
import { DayInput } from '@/widgets/DayInput';
import { PageForm } from '@/widgets/PageForm';
import { PeopleSelect } from '@/widgets/PeopleSelect';
import { PersonSelect } from '@/widgets/PersonSelect';
import { ProFormText } from '@/widgets/proFields';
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

  const buttons = (
    <Flex gap="small" justify="end" className={styles.buttons}>
      <Button onClick={() => leaveForm(project ? `/projects/${project.id}` : '/projects')}>
        {t('projects.cancel')}
      </Button>
      <Button type="primary" htmlType="submit" loading={editor.formProps.loading}>
        {t('common.save')}
      </Button>
    </Flex>
  );

  return (
    <PageForm name="project" editor={editor} fields={fields} submitter={{ render: () => buttons }}>
      <Card>
        <div className={styles.fields}>
          <ProFormText
            {...item('name')}
            className={styles.half}
            rules={[{ required: true, whitespace: true, message: t('projects.name.required') }]}
            fieldProps={{ autoFocus: true, maxLength: textLimits.name }}
          />
          <div className={styles.half}>
            <CodeItem savedCode={project?.code} freeCode={editor.freeCode} />
          </div>
          <ProForm.Item {...item('ownerId')} rules={[{ required: true, message: t('projects.owner.required') }]}>
            <PersonSelect allowClear={false} knownRows={knownPeople} />
          </ProForm.Item>
          <ProForm.Item {...item('status')}>
            <StatusSelect />
          </ProForm.Item>
          <ProForm.Item {...item('startsOn')}>
            <DayInput />
          </ProForm.Item>
          <ProForm.Item {...item('endsOn')}>
            <DayInput />
          </ProForm.Item>
          <ProForm.Item {...item('memberIds')} className={styles.wide}>
            <PeopleSelect
              title={t('projects.members.choose')}
              placeholder={t('projects.members.choose')}
              knownRows={knownPeople}
            />
          </ProForm.Item>
          <ProFormText
            {...item('description')}
            className={styles.wide}
            fieldProps={{ maxLength: textLimits.description }}
          />
          {editor.hasBudget && (
            <ProForm.Item {...item('lines')} className={styles.wide} rules={[validateBudget]}>
              <BudgetField
                saved={project?.budget?.lines}
                canLock={project ? can(project, 'lockBudget') : canLockBudgets}
              />
            </ProForm.Item>
          )}
        </div>
      </Card>
    </PageForm>
  );
}
