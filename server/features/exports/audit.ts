import type { AuditEntry, AuditQuery, ExportedList } from '../../../contract/audit';
import type { Unpaged } from '../../../contract/lists';
import type { Table } from '../../platform/spreadsheets';
import { presentEntry, streamEntries } from '../audit';
import { type Reader, tableOf } from './report';

export async function auditTable(reader: Reader, query: Unpaged<AuditQuery>): Promise<Table> {
  const { db, actor, company, t, localTime } = reader;
  const nameOf = ({ recordType, recordId, recordName }: AuditEntry): string =>
    recordType === 'exports' ? t(`audit.list.${recordId as ExportedList}`) : recordName;

  return tableOf(reader, {
    name: 'audit.list.audit',
    records: await streamEntries(db, query, company.timeZone),
    present: (entry) => presentEntry(actor, entry),
    columns: [
      {
        title: 'audit.at',
        unit: company.timeZone,
        kind: 'time',
        width: 26,
        value: ({ at }) => localTime(at),
      },
      { title: 'audit.author', width: 20, value: ({ author }) => author?.name ?? t('audit.commandLine') },
      { title: 'audit.action', value: ({ action }) => t(`audit.action.${action}`) },
      { title: 'exports.column.recordType', value: ({ recordType }) => t(`audit.recordType.${recordType}`) },
      { title: 'exports.column.recordId', value: ({ recordId }) => recordId },
      { title: 'audit.record', width: 32, value: nameOf },
      { title: 'audit.before', width: 60, value: ({ before }) => before && JSON.stringify(before) },
      { title: 'audit.after', width: 60, value: ({ after }) => after && JSON.stringify(after) },
    ],
  });
}
