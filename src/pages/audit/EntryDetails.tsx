import { ProDescriptions } from '@ant-design/pro-components';
import type { AuditEntry } from '@contract/audit';
import { Button, Flex } from 'antd';
import type { ReactElement } from 'react';
import { formatDateTime } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { Comparison } from '@/widgets/Comparison';
import { useFieldChanges } from './useFieldChanges';

interface EntryDetailsProps {
  entry: AuditEntry;
  onShowHistory: () => void;
}

export function EntryDetails({ entry, onShowHistory }: EntryDetailsProps): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const rows = useFieldChanges()(entry);
  const isRead = entry.action === 'export' || entry.action === 'browse';
  const columns = [
    { title: t('audit.at'), render: () => formatDateTime(entry.at, timeZone) },
    { title: t('audit.author'), render: () => entry.author?.name ?? t('audit.commandLine') },
    { title: t('audit.action'), render: () => t(`audit.action.${entry.action}`) },
    ...(isRead ? rows.map(({ label, right }) => ({ title: label, render: () => right })) : []),
  ];

  return (
    <Flex vertical gap="middle">
      <ProDescriptions column={1} size="small" columns={columns} />
      {!isRead && rows.length > 0 && <Comparison left={t('audit.before')} right={t('audit.after')} rows={rows} />}
      <div>
        <Button onClick={onShowHistory}>{t('audit.showHistory')}</Button>
      </div>
    </Flex>
  );
}
