import type { ProColumns } from '@ant-design/pro-components';
import { isSubtotal, type Line, linesOf } from './lines';
import styles from './mergeCells.module.css';
import { spansOf } from './spans';
import type { Merging } from './types';

interface MergedTable<Row> {
  columns: ProColumns<Line<Row>>[];
  dataSource: Line<Row>[];
}

function leavesOf<Row>(columns: ProColumns<Row>[]): ProColumns<Row>[] {
  return columns
    .filter(({ hideInTable }) => !hideInTable)
    .flatMap((column) => (column.children ? leavesOf<Row>(column.children) : column));
}

/** ProTable's props for `rows`, which must be those on the screen: already sorted, filtered and paged. */
export function mergeCells<Row>(columns: ProColumns<Row>[], rows: Row[], merging: Merging<Row>): MergedTable<Row> {
  const lines = linesOf(rows, merging);
  const keys = leavesOf(columns).map(({ key }) => String(key));
  const spans = spansOf(lines, keys, merging.columns);

  function merge(column: ProColumns<Row>): ProColumns<Line<Row>> {
    // The cast is safe: the callbacks below never pass a subtotal on to the column's own.
    const widened = column as ProColumns<Line<Row>>;
    if (column.children) return { ...widened, children: column.children.map(merge) };
    const key = String(column.key);
    const position = keys.indexOf(key);
    const className = merging.columns.some((merged) => merged.key === key) ? styles.merged : undefined;
    return {
      ...widened,
      onCell: (line, index = 0) => ({
        ...(isSubtotal(line) ? { className: styles.subtotal } : { className, ...column.onCell?.(line, index) }),
        ...spans[index]?.[position],
      }),
      render: (value, line, ...rest) => {
        if (isSubtotal(line)) return line.subtotal.figures[key] ?? (position === 0 ? line.subtotal.label : null);
        return widened.render ? widened.render(value, line, ...rest) : value;
      },
    };
  }

  return { columns: columns.map(merge), dataSource: lines };
}
