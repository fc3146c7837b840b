import { PlusOutlined } from '@ant-design/icons';
import { Access, useAccess } from '@umijs/max';
import { Button } from 'antd';
import { type ReactElement, useState } from 'react';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useTranslate } from '@/locales/useTranslate';
import { lazyDialog } from '@/widgets/lazyDialog';
import { Page } from '@/widgets/Page';
import { useDelegationColumns } from './useDelegationColumns';

const DelegationDialog = lazyDialog(async () => (await import('./DelegationDialog')).DelegationDialog);

export default function DelegationsPage(): ReactElement {
  const t = useTranslate();
  const { canDelegate } = useAccess();
  const list = useList('GET /delegations');
  const columns = useDelegationColumns();
  const [isAdding, setAdding] = useState(false);

  return (
    <Page
      title={t('menu.delegations')}
      description={t('delegations.description')}
      backTo="/inbox"
      actions={
        <Access accessible={canDelegate}>
          <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={() => setAdding(true)}>
            {t('delegations.add')}
          </Button>
        </Access>
      }
    >
      <ListTable list={list} columns={columns} emptyText={t('delegations.empty')} minWidth={900} />
      {isAdding && <DelegationDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}
