import type { AuditEntry, ExportedList } from '@contract/audit';
import type { ApprovalTypeName } from '@contract/choices';
import { useTranslate } from '@/locales/useTranslate';

/** A record has the name that it had at the time. Only an exported list and a route are named in the reader's language. */
export function useRecordName(): (entry: AuditEntry) => string {
  const t = useTranslate();
  return ({ recordType, recordId, recordName }) => {
    if (recordType === 'approvalRoutes') return t(`approvals.type.${recordId as ApprovalTypeName}`);
    return recordType === 'exports' ? t(`audit.list.${recordId as ExportedList}`) : recordName;
  };
}
