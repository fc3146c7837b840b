import type { DataRow } from '@contract/data';
import type { ReactElement } from 'react';
import { type RowSource, TableSelect } from '@/components/TableSelect';
import type { Relation } from '../grid/relations';
import { rowLabel, shorten, textOf } from '../row/names';
import { findRows } from '../row/requests';
import type { OpenSource } from '../source';

interface LinkSelectProps {
  id: string;
  placeholder?: string;
  source: OpenSource;
  relation: Relation;
  /** One for each column of the link. */
  texts: string[] | undefined;
  onChange(texts: string[]): void;
}

const columnsShown = 4;
const cellLength = 40;

/** Picks the row that a link points at. */
export function LinkSelect({ source, relation, texts, onChange, ...field }: LinkSelectProps): ReactElement {
  const { target: table, link } = relation;
  const linked = link.to.columns;
  const textsOf = ({ values }: DataRow): string[] => linked.map((name) => textOf(values[name] ?? ''));
  // A key whose row is missing shows as it is.
  const keyOf = (parts: string[]): string => (parts.length === 1 ? parts.join() : JSON.stringify(parts));
  const readable = table.columns.filter(({ category, isArray }) => category === 'text' && !isArray);
  const names = new Set([...linked, ...[...readable, ...table.columns].map(({ name }) => name)]);

  const rows: RowSource<DataRow, string> = {
    columns: [...names].slice(0, Math.max(columnsShown, linked.length + 1)).map((name) => ({
      key: name,
      title: name,
      render: ({ values }) => shorten(textOf(values[name] ?? ''), cellLength),
    })),
    keyOf: (row) => keyOf(textsOf(row)),
    labelOf: (row) => rowLabel({ table, row }) || keyOf(textsOf(row)),
    async load({ q, cursor, pageSize }) {
      const page = await findRows(source, table, { search: q, cursor, limit: pageSize });
      // A link may point at a unique column that holds nulls, and nothing can point at those.
      return { ...page, items: page.items.filter(({ values }) => linked.every((name) => values[name] !== null)) };
    },
    async lookUp() {
      const match = Object.fromEntries(linked.map((name, index) => [name, texts?.[index] ?? null]));
      return (await findRows(source, table, { match, limit: 1 })).items;
    },
  };

  return (
    <TableSelect
      {...field}
      source={rows}
      allowClear={false}
      value={texts ? keyOf(texts) : null}
      onChange={(_: string | null, row: DataRow | undefined) => row && onChange(textsOf(row))}
    />
  );
}
