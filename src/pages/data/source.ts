import type { DataLink, DataRow, DataTable } from '@contract/data';

/** A database, as far as the browser knows it. */
export interface OpenSource {
  name: string;
  tables: DataTable[];
  links: DataLink[];
}

/** A row, and where it is from. Its long values may be cut. */
export interface RowAt {
  table: DataTable;
  row: DataRow;
}
