import type { ProColumns } from '@ant-design/pro-components';
import type { AuditEntry } from '@contract/audit';
import { Flex, Tag } from 'antd';
import { columnsFor, formatDateTime } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { TwoLines } from '@/widgets/TwoLines';
import { useFieldChanges } from './useFieldChanges';
import { useRecordName } from './useRecordName';

const column = columnsFor<AuditEntry>();

interface AuditColumnOptions {
  /** Folds who did what and when into one column. */
  isPhone: boolean;
  onOpen(entry: AuditEntry): void;
}

export function useAuditColumns({ isPhone, onOpen }: AuditColumnOptions): ProColumns<AuditEntry>[] {
  const t = useTranslate();
  const recordNameOf = useRecordName();
  const { timeZone } = useMe().company;
  const changesOf = useFieldChanges();
  const nameOf = (author: AuditEntry['author']): string => author?.name ?? t('audit.commandLine');

  const summary = column.custom('at', {
    title: t('audit.record'),
    format: (at, entry) => (
      <TwoLines
        text={`${t(`audit.action.${entry.action}`)} · ${recordNameOf(entry)}`}
        details={`${formatDateTime(at, timeZone)} · ${nameOf(entry.author)}`}
      />
    ),
  });
  const actions = column.actions({
    title: t('common.actions'),
    width: isPhone ? 72 : 84,
    fixed: 'right',
    actions: [{ key: 'details', label: t('common.details'), onClick: onOpen }],
  });
  if (isPhone) return [summary, actions];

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
        <Flex gap="small" align="center">
          <Tag>{t(`audit.recordType.${entry.recordType}`)}</Tag>
          <Ellipsis>{recordNameOf(entry)}</Ellipsis>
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
    actions,
  ];
}
