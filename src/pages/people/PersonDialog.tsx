import { ProForm } from '@ant-design/pro-components';
import { gradeLimits, textLimits } from '@contract/limits';
import type { Person, PersonAction, PersonFields } from '@contract/people';
import { mapPlainFields, type PlainField, plainPersonFieldNames, plainPersonFields } from '@contract/person-fields';
import { Access, useAccess } from '@umijs/max';
import { App } from 'antd';
import type { ReactElement } from 'react';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { DayInput } from '@/widgets/DayInput';
import { DepartmentName, DepartmentSelect } from '@/widgets/DepartmentSelect';
import { FormDialog } from '@/widgets/FormDialog';
import { formatMobile } from '@/widgets/formatMobile';
import { ProFormDigit, ProFormSelect, ProFormText } from '@/widgets/proFields';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
import styles from './people.module.css';
import { useRoleOptions } from './useRoleOptions';

function toValues(person: Person | undefined): PersonFields {
  if (!person) return { name: '' };
  const { name, mobile, grade, department, roles } = person;
  return {
    ...mapPlainFields((field) => person[field]),
    name,
    grade,
    mobile: mobile && formatMobile(mobile),
    departmentId: department?.id ?? null,
    roleIds: roles.map(({ id }) => id),
  };
}

function PlainInput({ field, ...item }: { name: string; label: string; field: PlainField }): ReactElement {
  if (field.type === 'date') {
    return (
      <ProForm.Item {...item}>
        <DayInput />
      </ProForm.Item>
    );
  }
  return (
    <ProFormText
      {...item}
      fieldProps={field.type === 'email' ? { inputMode: 'email' } : { maxLength: field.maxLength }}
    />
  );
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
    ...mapPlainFields((field) => ({ label: t(`people.field.${field}`) })),
    departmentId: { label: t('people.field.department'), format: (id) => <DepartmentName id={id} /> },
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
        <ProFormText
          {...item('name')}
          rules={[{ required: true, whitespace: true, message: t('people.name.required') }]}
          fieldProps={{ maxLength: textLimits.name }}
        />
        <Access accessible={!person || person.mobile !== undefined}>
          <ProFormText
            {...item('mobile')}
            extra={t(mayEditMobile ? 'people.mobile.hint' : 'people.mobile.protected')}
            disabled={!mayEditMobile}
            fieldProps={{ type: 'tel' }}
          />
        </Access>
        {plainPersonFieldNames.map((name) => (
          <PlainInput key={name} {...item(name)} field={plainPersonFields[name]} />
        ))}
        <ProForm.Item {...item('departmentId')}>
          <DepartmentSelect />
        </ProForm.Item>
        <Access accessible={may('editGrade', access.canSetGrades)}>
          <ProFormDigit {...item('grade')} {...gradeLimits} fieldProps={{ precision: 0 }} />
        </Access>
        <Access accessible={may('assignRoles', access.canAssignRoles) && roles.length > 0}>
          <ProFormSelect
            {...item('roleIds')}
            showSearch
            mode="multiple"
            className={styles.wide}
            extra={t('people.roles.hint')}
            options={roles}
            fieldProps={{ placeholder: person ? '' : t('roles.builtIn.employee') }}
          />
        </Access>
      </div>
    </FormDialog>
  );
}
