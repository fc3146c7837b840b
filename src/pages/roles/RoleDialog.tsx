import { ProForm } from '@ant-design/pro-components';
import { textLimits } from '@contract/limits';
import type { Role, RoleFields } from '@contract/roles';
import { App, Typography } from 'antd';
import type { ReactElement } from 'react';
import { useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { FormDialog } from '@/widgets/FormDialog';
import { GrantList } from '@/widgets/GrantList';
import { ProFormText } from '@/widgets/proFields';
import type { FieldDescriptions } from '@/widgets/SaveOutcome';
import { GrantMatrix } from './GrantMatrix';

interface RoleDialogProps {
  /** Without one, the dialog creates a role. */
  role?: Role;
  /** What a new role starts from. */
  template?: RoleFields;
  onClose: () => void;
}

export function RoleDialog({ role, template = { name: '', grants: {} }, onClose }: RoleDialogProps): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();

  const editor = useRecordForm<RoleFields, Role>({
    record: role,
    toValues: (saved) =>
      saved ? { name: saved.name, description: saved.description, grants: saved.grants } : template,
    create: (body, idempotencyKey) => api('POST /roles', { body, idempotencyKey }),
    update: ({ id }, body) => api('PATCH /roles/:id', { params: { id }, body }),
    onSaved: ({ name }) => {
      message.success(t('roles.saved', { name }));
      onClose();
    },
  });

  const fields: FieldDescriptions<RoleFields> = {
    name: { label: t('roles.field.name') },
    description: { label: t('roles.field.description') },
    grants: { label: t('roles.field.grants'), format: (grants) => <GrantList grants={grants} /> },
  };

  return (
    <FormDialog
      title={role ? t('roles.edit', { name: role.name }) : t('roles.add')}
      width={720}
      editor={editor}
      fields={fields}
      onClose={onClose}
    >
      <ProFormText
        name="name"
        label={fields.name.label}
        rules={[{ required: true, whitespace: true, message: t('roles.name.required') }]}
        fieldProps={{ maxLength: textLimits.name }}
      />
      <ProFormText
        name="description"
        label={fields.description.label}
        fieldProps={{ maxLength: textLimits.description }}
      />
      <Typography.Paragraph type="secondary">{t('roles.matrix.hint')}</Typography.Paragraph>
      <ProForm.Item name="grants">
        <GrantMatrix />
      </ProForm.Item>
    </FormDialog>
  );
}
