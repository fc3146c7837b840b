import type { ProColumns } from '@ant-design/pro-components';
import type { ReactNode } from 'react';
import type { EnumOption } from './EnumLabel';
import type { Instant } from './formatDateTime';
import type { Amount } from './formatMoney';
import type { RowAction } from './RowActions';

export type Scalar = string | number | boolean;

/** The fields of a row that hold a `Value`, optional and nullable ones included. */
export type FieldOf<Row, Value = unknown> = {
  [Field in keyof Row & string]: NonNullable<Row[Field]> extends Value ? Field : never;
}[keyof Row & string];

/** Omit alone would merge the members of a union, and lose which `fieldProps` go with which `valueType`. */
type OmitFromEach<Union, Key extends PropertyKey> = Union extends unknown ? Omit<Union, Key> : never;

/** Every ProColumns option except those that say where a cell's value comes from and how it shows. */
export type ColumnOptions<Row> = OmitFromEach<
  ProColumns<Row>,
  'key' | 'dataIndex' | 'render' | 'renderText' | 'ellipsis' | 'copyable'
>;

type Builder<Row, Value, OwnOptions = unknown> = (
  field: FieldOf<Row, Value>,
  options: ColumnOptions<Row> & OwnOptions,
) => ProColumns<Row>;

export interface ColumnBuilders<Row> {
  /** One line, with a tooltip when it is cut off. */
  text: Builder<Row, Scalar>;
  /** A label for each value. A field whose type is a union needs one for every member. */
  enum: <Field extends FieldOf<Row, Scalar>>(
    field: Field,
    options: ColumnOptions<Row> & { options: Record<`${Extract<Row[Field], Scalar>}`, EnumOption> },
  ) => ProColumns<Row>;
  money: Builder<Row, Amount, { currency?: string }>;
  /** A `YYYY-MM-DD` day, which is the same in every time zone. */
  date: Builder<Row, string>;
  dateTime: Builder<Row, Instant, { timeZone: string }>;
  /** A row for which `href` gives nothing shows plain text. */
  link: Builder<Row, string | number, { href: (row: Row) => string | undefined }>;
  /** `format` sees empty values too; `-` shows when it returns one. */
  custom: <Field extends keyof Row & string>(
    field: Field,
    options: ColumnOptions<Row> & { format: (value: Row[Field], row: Row) => ReactNode },
  ) => ProColumns<Row>;
  actions: (options: ColumnOptions<Row> & { actions: readonly RowAction<Row>[] }) => ProColumns<Row>;
}
