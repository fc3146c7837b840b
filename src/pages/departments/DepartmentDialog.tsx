import { ProForm } from '@ant-design/pro-components';
import type { Department, DepartmentAction, DepartmentFields } from '@contract/departments';
import { textLimits } from '@contract/limits';
import { Access, useAccess } from '@umijs/max';
import { App } from 'antd';
import type { ReactElement } from 'react';
import { emptyMark, formatMoney } from '@/components/columns';
import { MoneyInput, useMoneyRule } from '@/components/MoneyInput';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { FormDialog } from '@/widgets/FormDialog';
import { PersonSelect } from '@/widgets/PersonSelect';
import { ProFormText } from '@/widgets/proFields';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';

type Values = Omit<DepartmentFields, 'parentId'>;

function toValues(department: Department | undefined): Values {
  if (!department) return { name: '' };
  return { name: department.name, headId: department.head?.id ?? null, approvalLimit: department.approvalLimit };
}

function HeadName({ id }: { id: number }): ReactElement {
  const { data, error } = useApiQuery('GET /people/:id', { params: { id } });
  return <span>{error ? emptyMark : data?.name}</span>;
}

interface DepartmentDialogProps {
  /** Without one, the dialog adds a department: under `parent`, or at the top. */
  department?: Department;
  parent?: Department;
  onClose: (saved?: Department) => void;
}

export function DepartmentDialog({ department, parent, onClose }: DepartmentDialogProps): ReactElement {
  const t = useTranslate();
  const access = useAccess();
  const { message } = App.useApp();
  const { currency } = useMe().company;
  const moneyRule = useMoneyRule(currency);
  const may = (action: DepartmentAction, whenNew: boolean): boolean =>
    department ? access.can(department, action) : whenNew;

  const editor = useRecordForm({
    record: department,
    toValues,
    create: (values, idempotencyKey) =>
      api('POST /departments', { body: { ...values, parentId: parent?.id }, idempotencyKey }),
    update: ({ id }, body) => api('PATCH /departments/:id', { params: { id }, body }),
    onSaved: (saved) => {
      message.success(t(department ? 'departments.saved' : 'departments.added', { name: saved.name }));
      onClose(saved);
    },
  });

  const fields: FieldDescriptions<Values> = {
    name: { label: t('departments.field.name') },
    headId: { label: t('departments.field.head'), format: (id) => <HeadName id={id} /> },
    approvalLimit: { label: t('departments.field.approvalLimit'), format: (limit) => formatMoney(limit, currency) },
  };
  const item = (name: keyof Values): { name: string; label: string } => ({ name, label: fields[name].label });
  const titleWhenNew = parent ? t('departments.addUnder', { name: parent.name }) : t('departments.add');
  const mayEdit = may('edit', true);

  return (
    <FormDialog
      title={department ? t('departments.edit', { name: department.name }) : titleWhenNew}
      editor={editor}
      fields={fields}
      onClose={() => onClose()}
    >
      <Access accessible={mayEdit}>
        <ProFormText
          {...item('name')}
          rules={[{ required: true, whitespace: true, message: t('departments.name.required') }]}
          fieldProps={{ maxLength: textLimits.name }}
        />
        <ProForm.Item {...item('headId')} extra={t('departments.head.hint')}>
          <PersonSelect />
        </ProForm.Item>
      </Access>
      <Access accessible={may('setLimit', access.canSetApprovalLimits)}>
        <ProForm.Item {...item('approvalLimit')} rules={[moneyRule]} extra={t('departments.approvalLimit.hint')}>
          <MoneyInput autoFocus={!mayEdit} currency={currency} suffix={currency} />
        </ProForm.Item>
      </Access>
    </FormDialog>
  );
}
