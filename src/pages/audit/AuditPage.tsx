import type { AuditEntry } from '@contract/audit';
import { Drawer } from 'antd';
import { type ReactElement, useState } from 'react';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ExportButton, ExportSelectionButton } from '@/widgets/ExportButton';
import { Page } from '@/widgets/Page';
import { EntryDetails } from './EntryDetails';
import { useAuditColumns } from './useAuditColumns';
import { useAuditFilters } from './useAuditFilters';
import { useRecordName } from './useRecordName';

export default function AuditPage(): ReactElement {
  const t = useTranslate();
  const recordNameOf = useRecordName();
  const { timeZone } = useMe().company;
  const list = useList('GET /audit');
  const [opened, setOpened] = useState<AuditEntry>();
  const filters = useAuditFilters(list);
  const columns = useAuditColumns(setOpened);

  return (
    <Page
      title={t('menu.admin.audit')}
      description={t('audit.description', { timeZone })}
      actions={<ExportButton route="GET /exports/audit" query={list.query} />}
    >
      <ListTable
        list={list}
        columns={columns}
        search={filters}
        selection={{
          labelOf: (entry) => `${t(`audit.action.${entry.action}`)} ${recordNameOf(entry)}`,
          actions: (rows) => <ExportSelectionButton route="GET /exports/audit" query={list.query} rows={rows} />,
        }}
        card={{ title: 'recordName' }}
        minWidth={1000}
      />
      <Drawer
        open={Boolean(opened)}
        size={680}
        title={opened && recordNameOf(opened)}
        onClose={() => setOpened(undefined)}
      >
        {opened && (
          <EntryDetails
            entry={opened}
            onShowHistory={() => {
              list.setFilters({ recordType: opened.recordType, recordId: opened.recordId });
              setOpened(undefined);
            }}
          />
        )}
      </Drawer>
    </Page>
  );
}
