import type { ProColumns } from '@ant-design/pro-components';
import type { ReactElement, ReactNode } from 'react';
import { Ellipsis } from '../Ellipsis';
import styles from './columns.module.css';
import { EnumLabel, type EnumOption } from './EnumLabel';
import { orEmptyMark } from './emptyMark';
import { formatDateTime, type Instant } from './formatDateTime';
import { type Amount, formatMoney } from './formatMoney';
import { RowActions } from './RowActions';
import { type LinkComponent, SafeLink } from './SafeLink';
import type { ColumnBuilders, ColumnOptions, FieldOf, Scalar } from './types';

interface ColumnSettings {
  /** The router's link, for navigation without a page load. */
  Link?: LinkComponent;
}

/** Builders of ProTable columns whose field names and value types are checked against `Row`. */
export function columnsFor<Row>({ Link }: ColumnSettings = {}): ColumnBuilders<Row> {
  function fieldColumn(field: string, column: ColumnOptions<Row>, cell: (row: Row) => ReactNode): ProColumns<Row> {
    return { ...column, key: field, dataIndex: field, render: (_, row) => cell(row) };
  }

  function valueColumn<Value>(
    field: FieldOf<Row, Value>,
    column: ColumnOptions<Row>,
    cell: (value: Value, row: Row) => ReactNode,
  ): ProColumns<Row> {
    // FieldOf guarantees this type, but the compiler cannot follow it while Row is generic.
    return fieldColumn(field, column, (row) => orEmptyMark(row[field] as Value, (value) => cell(value, row)));
  }

  return {
    text: (field, column) => valueColumn<Scalar>(field, column, (value) => <Ellipsis>{String(value)}</Ellipsis>),

    enum: (field, { options, ...column }) =>
      valueColumn<Scalar>(field, { valueEnum: toValueEnum(options), ...column }, (value) => (
        <EnumLabel value={String(value)} options={options} />
      )),

    money: (field, { currency, ...column }) =>
      valueColumn<Amount>(field, { align: 'right', ...column }, (amount) => figures(formatMoney(amount, currency))),

    date: (field, column) => valueColumn<string>(field, column, figures),

    dateTime: (field, { timeZone, ...column }) =>
      valueColumn<Instant>(field, column, (instant) => figures(formatDateTime(instant, timeZone))),

    link: (field, { href, ...column }) =>
      valueColumn<string | number>(field, column, (label, row) => (
        <Ellipsis tooltip={label}>
          <SafeLink href={href(row)} Link={Link}>
            {label}
          </SafeLink>
        </Ellipsis>
      )),

    custom: (field, { format, ...column }) => fieldColumn(field, column, (row) => orEmptyMark(format(row[field], row))),

    actions: ({ actions, ...column }) => ({
      key: 'actions',
      valueType: 'option',
      className: styles.actionsCell,
      ...column,
      render: (_, row) => <RowActions row={row} actions={actions} />,
    }),
  };
}

function figures(text: string): ReactElement {
  return <span className={styles.figures}>{text}</span>;
}

/** ProTable builds its filter menu and its search field from this. */
function toValueEnum(options: Record<string, EnumOption>): Record<string, string> {
  return Object.fromEntries(Object.entries(options).map(([value, { label }]) => [value, label]));
}
