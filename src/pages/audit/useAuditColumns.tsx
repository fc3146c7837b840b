import type { ProColumns } from '@ant-design/pro-components';
import type { AuditEntry } from '@contract/audit';
import { Tag } from 'antd';
import { columnsFor } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { OneLine } from '@/widgets/OneLine';
import { useFieldChanges } from './useFieldChanges';
import { useRecordName } from './useRecordName';

const column = columnsFor<AuditEntry>();

export function useAuditColumns(onOpen: (entry: AuditEntry) => void): ProColumns<AuditEntry>[] {
  const t = useTranslate();
  const recordNameOf = useRecordName();
  const { timeZone } = useMe().company;
  const changesOf = useFieldChanges();
  const nameOf = (author: AuditEntry['author']): string => author?.name ?? t('audit.commandLine');

  return [
    column.dateTime('at', { title: t('audit.at'), timeZone, width: 172, sorter: true }),
    column.custom('author', {
      title: t('audit.author'),
      width: 160,
      format: (author) => <Ellipsis>{nameOf(author)}</Ellipsis>,
    }),
    column.custom('action', { title: t('audit.action'), width: 130, format: (action) => t(`audit.action.${action}`) }),
    column.custom('recordName', {
      title: t('audit.record'),
      format: (_, entry) => (
        <OneLine text={recordNameOf(entry)} prefix={<Tag>{t(`audit.recordType.${entry.recordType}`)}</Tag>} />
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
      actions: [{ key: 'details', label: t('common.details'), onClick: onOpen }],
    }),
  ];
}
