import type { Permission } from '../../../contract/permissions';
import { auditedFields, type Fields } from '../../../contract/record-types';
import type { RecordType } from '../../../contract/topics';

/** Undefined for a field that isn't listed. */
export function permissionsFor(recordType: RecordType, field: string): Permission[] | undefined {
  if (recordType === 'sourceRows') return ['data.read'];
  const fields: Fields = auditedFields[recordType];
  return Object.hasOwn(fields, field) ? fields[field] : undefined;
}
