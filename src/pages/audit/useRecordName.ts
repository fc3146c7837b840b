import type { AuditEntry, ExportedList } from '@contract/audit';
import { useTranslate } from '@/locales/useTranslate';

/** A record has the name that it had at the time. Only an exported list is named in the reader's language. */
export function useRecordName(): (entry: AuditEntry) => string {
  const t = useTranslate();
  return ({ recordType, recordId, recordName }) =>
    recordType === 'exports' ? t(`audit.list.${recordId as ExportedList}`) : recordName;
}
