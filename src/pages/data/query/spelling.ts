import type { DataColumn, DataTable, DataValue, DataValues } from '@contract/data';
import { quoteName } from '@contract/query-names';

export function quoteText(text: string): string {
  // The query bar has one line.
  return `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}'`;
}

function constantOf({ category }: DataColumn, value: DataValue): string {
  if (category === 'uuid') return `uuid(${value})`;
  return ['text', 'enum', 'json', 'binary', 'other'].includes(category) ? quoteText(String(value)) : String(value);
}

/** The query for the rows that have these values. */
export function queryFor({ columns }: DataTable, match: DataValues = {}): string {
  return columns
    .filter(({ name }) => Object.hasOwn(match, name))
    .map((column) => {
      const operator = column.type.endsWith('citext') ? '==[c]' : '==';
      return `${quoteName(column.name)} ${operator} ${constantOf(column, match[column.name] ?? null)}`;
    })
    .join(' AND ');
}
