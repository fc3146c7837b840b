import type { AuditEntry } from '@contract/audit';
import { Button, Flex } from 'antd';
import type { ReactElement } from 'react';
import { formatDateTime } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { Comparison } from '@/widgets/Comparison';
import { Facts } from '@/widgets/Facts';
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
  const facts = {
    at: formatDateTime(entry.at, timeZone),
    author: entry.author?.name ?? t('audit.commandLine'),
    action: t(`audit.action.${entry.action}`),
  };

  return (
    <Flex vertical gap="middle">
      <Facts values={facts} labelOf={(field) => t(`audit.${field}`)} />
      {isRead && <Facts values={Object.fromEntries(rows.map(({ label, right }) => [label, right]))} labelOf={String} />}
      {!isRead && rows.length > 0 && <Comparison left={t('audit.before')} right={t('audit.after')} rows={rows} />}
      <div>
        <Button onClick={onShowHistory}>{t('audit.showHistory')}</Button>
      </div>
    </Flex>
  );
}
