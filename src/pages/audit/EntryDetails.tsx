import type { AuditEntry } from '@contract/audit';
import { Button, Descriptions, Flex } from 'antd';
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

  return (
    <Flex vertical gap="middle" align="start">
      <Descriptions
        size="small"
        column={1}
        items={[
          { key: 'at', label: t('audit.at'), children: formatDateTime(entry.at, timeZone) },
          { key: 'author', label: t('audit.author'), children: entry.author?.name ?? t('audit.commandLine') },
          { key: 'action', label: t('audit.action'), children: t(`audit.action.${entry.action}`) },
        ]}
      />
      {rows.length > 0 && <Comparison left={t('audit.before')} right={t('audit.after')} rows={rows} />}
      <Button onClick={onShowHistory}>{t('audit.showHistory')}</Button>
    </Flex>
  );
}
