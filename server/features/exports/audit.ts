import type { AuditEntry, AuditQuery, ExportedList } from '../../../contract/audit';
import { words } from '../../../contract/language';
import type { Unpaged } from '../../../contract/lists';
import type { Table } from '../../platform/spreadsheets';
import { presentEntry, streamEntries } from '../audit';
import { actionLabels, listLabels, recordTypeLabels } from './labels';
import { type Reader, tableOf } from './report';

const commandLine = words('Command line', '命令行');

export async function auditTable(reader: Reader, query: Unpaged<AuditQuery>): Promise<Table> {
  const { db, actor, company, say, localTime } = reader;
  const nameOf = ({ recordType, recordId, recordName }: AuditEntry): string =>
    recordType === 'exports' ? say(listLabels[recordId as ExportedList]) : recordName;

  return tableOf(reader, {
    name: words('Audit log', '审计日志'),
    records: await streamEntries(db, query, company.timeZone),
    present: (entry) => presentEntry(actor, entry),
    columns: [
      {
        title: words('Time', '时间'),
        unit: company.timeZone,
        kind: 'time',
        width: 26,
        value: ({ at }) => localTime(at),
      },
      { title: words('Changed by', '操作人'), width: 20, value: ({ author }) => author?.name ?? say(commandLine) },
      { title: words('Action', '动作'), value: ({ action }) => say(actionLabels[action]) },
      { title: words('Record type', '记录类型'), value: ({ recordType }) => say(recordTypeLabels[recordType]) },
      { title: words('Record ID', '记录编号'), value: ({ recordId }) => recordId },
      { title: words('Record', '记录'), width: 32, value: nameOf },
      { title: words('Before', '变更前'), width: 60, value: ({ before }) => before && JSON.stringify(before) },
      { title: words('After', '变更后'), width: 60, value: ({ after }) => after && JSON.stringify(after) },
    ],
  });
}
