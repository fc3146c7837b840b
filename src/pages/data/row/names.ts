import type { DataRow, DataTable, DataValue } from '@contract/data';
import type { RowAt } from '../source';

const longestName = 80;

/** The text by which a person would know the row: a column called a name or a title, or else the first text. */
function titleOf({ columns, key }: DataTable, { values }: DataRow): DataValue | undefined {
  const texts = columns.filter(
    ({ name, category, isArray }) => category === 'text' && !isArray && !key.includes(name) && values[name],
  );
  const column = texts.find(({ name }) => /name|title|名称|姓名|标题/i.test(name)) ?? texts[0];
  return column && values[column.name];
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Its key and its title, as far as it has them: `7 · Small teapot`. */
export function rowLabel({ table, row }: RowAt): string {
  const key = table.key.map((name) => row.values[name]).join(', ');
  return [key, titleOf(table, row)]
    .filter(Boolean)
    .map((part) => shorten(String(part), longestName))
    .join(' · ');
}

export function rowName(at: RowAt): string {
  return `${at.table.id} ${rowLabel(at)}`.trimEnd();
}

/** The whole length of a value that is cut. A column may be called `constructor`. */
export function cutLength({ cut }: DataRow, column: string): number | undefined {
  return Object.hasOwn(cut, column) ? cut[column] : undefined;
}

export function textOf(value: Exclude<DataValue, null>): string {
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}
