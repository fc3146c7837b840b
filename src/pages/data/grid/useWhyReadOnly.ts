import type { DataSource, DataTable } from '@contract/data';
import { useAccess } from '@umijs/max';
import { useTranslate } from '@/locales/useTranslate';

/** The server says what may be done. This only finds the words for it. */
export function useWhyReadOnly(source: DataSource, table: DataTable): string | undefined {
  const t = useTranslate();
  const { canWriteData } = useAccess();
  if (table.can.length > 0) return undefined;
  if (source.isOwn) return t('data.readOnly.own');
  if (!source.isWritable) return t('data.readOnly.source');
  if (!canWriteData) return t('data.readOnly.role');
  return t(table.key.length === 0 ? 'data.readOnly.noKey' : 'data.readOnly.database');
}
