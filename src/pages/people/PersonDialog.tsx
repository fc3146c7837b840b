import { gradeLimits, textLimits } from '@contract/limits';
import type { Person, PersonAction, PersonFields } from '@contract/people';
import { Access, useAccess } from '@umijs/max';
import { App, Form, Input, InputNumber, Select } from 'antd';
import type { ReactElement } from 'react';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { DayInput } from '@/widgets/DayInput';
import { DepartmentName, DepartmentSelect } from '@/widgets/DepartmentSelect';
import { FormDialog } from '@/widgets/FormDialog';
import { formatMobile } from '@/widgets/formatMobile';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
import styles from './people.module.css';
import { useRoleOptions } from './useRoleOptions';

function toValues(person: Person | undefined): PersonFields {
  if (!person) return { name: '' };
  const { name, staffNumber, mobile, email, title, grade, hiredOn, department, roles } = person;
  return {
    ...{ name, staffNumber, email, title, grade, hiredOn },
    mobile: mobile && formatMobile(mobile),
    departmentId: department?.id ?? null,
    roleIds: roles.map(({ id }) => id),
  };
}

interface PersonDialogProps {
  /** Without one, the dialog adds a person. */
  person: Person | undefined;
  onClose: () => void;
}

export function PersonDialog({ person, onClose }: PersonDialogProps): ReactElement {
  const t = useTranslate();
  const access = useAccess();
  const { message } = App.useApp();
  const roles = useRoleOptions();
  const may = (action: PersonAction, whenNew: boolean): boolean => (person ? access.can(person, action) : whenNew);

  const editor = useRecordForm({
    record: person,
    toValues,
    create: ({ roleIds, ...fields }, idempotencyKey) =>
      api('POST /people', { body: { ...fields, roleIds: roleIds?.length ? roleIds : undefined }, idempotencyKey }),
    update: ({ id }, body) => api('PATCH /people/:id', { params: { id }, body }),
    onSaved: ({ name }) => {
      message.success(t(person ? 'people.saved' : 'people.added', { name }));
      onClose();
    },
  });

  const fields: FieldDescriptions<PersonFields> = {
    name: { label: t('people.field.name') },
    mobile: { label: t('people.field.mobile') },
    staffNumber: { label: t('people.field.staffNumber') },
    email: { label: t('people.field.email') },
    departmentId: { label: t('people.field.department'), format: (id) => <DepartmentName id={id} /> },
    title: { label: t('people.field.title') },
    hiredOn: { label: t('people.field.hiredOn') },
    grade: { label: t('people.field.grade') },
    roleIds: {
      label: t('people.field.roles'),
      format: (ids) =>
        roles.flatMap(({ value, label }) => (ids.includes(value) ? label : [])).join(t('common.listSeparator')),
    },
  };
  const item = (name: keyof PersonFields): { name: string; label: string } => ({ name, label: fields[name].label });
  const mayEditMobile = may('editMobile', true);

  return (
    <FormDialog
      title={person ? t('people.edit', { name: person.name }) : t('people.add')}
      width={620}
      editor={editor}
      fields={fields}
      onClose={onClose}
    >
      <div className={styles.fields}>
        <Form.Item {...item('name')} rules={[{ required: true, whitespace: true, message: t('people.name.required') }]}>
          <Input autoComplete="off" maxLength={textLimits.name} />
        </Form.Item>
        <Access accessible={!person || person.mobile !== undefined}>
          <Form.Item {...item('mobile')} extra={t(mayEditMobile ? 'people.mobile.hint' : 'people.mobile.protected')}>
            <Input type="tel" autoComplete="off" disabled={!mayEditMobile} />
          </Form.Item>
        </Access>
        <Form.Item {...item('staffNumber')}>
          <Input autoComplete="off" maxLength={textLimits.staffNumber} />
        </Form.Item>
        <Form.Item {...item('email')}>
          <Input inputMode="email" autoComplete="off" />
        </Form.Item>
        <Form.Item {...item('departmentId')}>
          <DepartmentSelect />
        </Form.Item>
        <Form.Item {...item('title')}>
          <Input autoComplete="off" maxLength={textLimits.name} />
        </Form.Item>
        <Form.Item {...item('hiredOn')}>
          <DayInput />
        </Form.Item>
        <Access accessible={may('editGrade', access.canSetGrades)}>
          <Form.Item {...item('grade')}>
            <InputNumber {...gradeLimits} precision={0} className={styles.gradeField} />
          </Form.Item>
        </Access>
        <Access accessible={may('assignRoles', access.canAssignRoles) && roles.length > 0}>
          <Form.Item {...item('roleIds')} className={styles.wide} extra={t('people.roles.hint')}>
            <Select
              mode="multiple"
              options={roles}
              showSearch={{ optionFilterProp: 'label' }}
              placeholder={person ? undefined : t('roles.builtIn.employee')}
            />
          </Form.Item>
        </Access>
      </div>
    </FormDialog>
  );
}
