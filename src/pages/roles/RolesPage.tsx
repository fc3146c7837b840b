import { PlusOutlined } from '@ant-design/icons';
import type { Role, RoleFields } from '@contract/roles';
import { Link, useAccess } from '@umijs/max';
import { App, Button, Tag } from 'antd';
import { type ReactElement, useState } from 'react';
import { columnsFor } from '@/components/columns';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useRoleName } from '@/hooks/useRoleName';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { GrantList } from '@/widgets/GrantList';
import { lazyDialog } from '@/widgets/lazyDialog';
import { OneLine } from '@/widgets/OneLine';
import { Page } from '@/widgets/Page';

const RoleDialog = lazyDialog(async () => (await import('./RoleDialog')).RoleDialog);

const column = columnsFor<Role>({ Link });

export default function RolesPage(): ReactElement {
  const t = useTranslate();
  const { can, canReadPeople } = useAccess();
  const { message } = App.useApp();
  const nameOf = useRoleName();
  const list = useList('GET /roles');
  const [dialog, setDialog] = useState<{ role?: Role; template?: RoleFields }>();

  async function remove({ id, name }: Role): Promise<void> {
    await api('DELETE /roles/:id', { params: { id } });
    message.success(t('roles.deleted', { name }));
  }

  const columns = [
    column.custom('name', {
      title: t('roles.field.name'),
      width: 240,
      format: (_, role) => <OneLine text={nameOf(role)} mark={role.builtIn && <Tag>{t('roles.builtIn')}</Tag>} />,
    }),
    column.custom('description', {
      title: t('roles.field.description'),
      format: (description, { builtIn }) => (builtIn ? t(`roles.builtIn.${builtIn}.description`) : description),
    }),
    column.link('holders', {
      title: t('roles.holders'),
      width: 90,
      href: ({ id }) => (canReadPeople ? `/people?roleId=${id}&status=all` : undefined),
    }),
    column.actions({
      title: t('common.actions'),
      width: 170,
      actions: [
        {
          key: 'edit',
          label: t('common.edit'),
          allowed: (role) => can(role, 'edit'),
          onClick: (role) => setDialog({ role }),
        },
        {
          key: 'copy',
          label: t('common.copy'),
          onClick: (role) =>
            setDialog({ template: { name: t('roles.copyOf', { name: nameOf(role) }), grants: role.grants } }),
        },
        {
          key: 'delete',
          label: t('common.delete'),
          danger: true,
          allowed: (role) => can(role, 'edit'),
          disabledReason: (role) => (can(role, 'delete') ? undefined : t('roles.inUse')),
          confirm: ({ name }) => ({ title: t('roles.delete', { name }), okText: t('common.delete') }),
          onClick: remove,
        },
      ],
    }),
  ];

  return (
    <Page
      title={t('menu.admin.roles')}
      description={t('roles.description')}
      actions={
        <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={() => setDialog({})}>
          {t('roles.add')}
        </Button>
      }
    >
      <ListTable
        list={list}
        columns={columns}
        minWidth={1000}
        expandable={{
          columnTitle: t('roles.field.grants'),
          columnWidth: 110,
          expandedRowRender: ({ grants }) => <GrantList grants={grants} />,
        }}
      />
      {dialog && <RoleDialog {...dialog} onClose={() => setDialog(undefined)} />}
    </Page>
  );
}
