import type { AuditEntry } from '@contract/audit';
import { Drawer, Flex, Tag } from 'antd';
import { type ReactElement, useState } from 'react';
import { columnsFor } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ExportButton, ExportSelectionButton } from '@/widgets/ExportButton';
import { Page } from '@/widgets/Page';
import { AuditFilters } from './AuditFilters';
import { EntryDetails } from './EntryDetails';
import { useFieldChanges } from './useFieldChanges';

const column = columnsFor<AuditEntry>();

export default function AuditPage(): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const list = useList('GET /audit', { topics: ['audit'] });
  const changesOf = useFieldChanges();
  const [opened, setOpened] = useState<AuditEntry>();

  const columns = [
    column.dateTime('at', { title: t('audit.at'), timeZone, width: 172, sorter: true }),
    column.custom('author', {
      title: t('audit.author'),
      width: 160,
      format: (author) => <Ellipsis>{author?.name ?? t('audit.commandLine')}</Ellipsis>,
    }),
    column.custom('action', { title: t('audit.action'), width: 130, format: (action) => t(`audit.action.${action}`) }),
    column.custom('recordName', {
      title: t('audit.record'),
      format: (name, { recordType }) => (
        <Flex gap="small" align="center">
          <Tag>{t(`audit.recordType.${recordType}`)}</Tag>
          <Ellipsis>{name}</Ellipsis>
        </Flex>
      ),
    }),
    column.custom('after', {
      title: t('audit.changed'),
      format: (_, entry) => {
        const labels = changesOf(entry).flatMap(({ label, isChanged }) => (isChanged ? label : []));
        return labels.length > 0 ? <Ellipsis>{labels.join(t('common.listSeparator'))}</Ellipsis> : null;
      },
    }),
    column.actions({
      title: t('common.actions'),
      width: 84,
      fixed: 'right',
      actions: [{ key: 'details', label: t('common.details'), onClick: setOpened }],
    }),
  ];

  return (
    <Page
      title={t('menu.admin.audit')}
      description={t('audit.description', { timeZone })}
      actions={<ExportButton route="GET /exports/audit" query={list.query} />}
    >
      <ListTable
        list={list}
        columns={columns}
        filters={<AuditFilters list={list} />}
        selection={{
          labelOf: ({ action, recordName }) => `${t(`audit.action.${action}`)} ${recordName}`,
          actions: (rows) => <ExportSelectionButton route="GET /exports/audit" query={list.query} rows={rows} />,
        }}
        minWidth={1000}
      />
      <Drawer open={Boolean(opened)} size={680} title={opened?.recordName} onClose={() => setOpened(undefined)}>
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
