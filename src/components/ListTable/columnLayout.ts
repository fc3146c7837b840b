import type { ProColumns } from '@ant-design/pro-components';

export type Pin = 'left' | 'right';

/** How a reader has arranged a list's columns, by their keys. It may name columns that the list no longer has. */
export interface ColumnLayout {
  order?: string[];
  hidden?: string[];
  pinned?: Record<string, Pin | false>;
}

export function keyOf({ key, dataIndex }: Pick<ProColumns, 'key' | 'dataIndex'>): string {
  return String(key ?? dataIndex);
}

const sides = ['left', undefined, 'right'];

/**
 * The columns in the reader's order, pinned ones at the edges, and hidden ones marked `hideInTable`. Those that the page
 * itself hides are left out. `leading` columns stay first and visible.
 */
export function arrange<Row>(columns: ProColumns<Row>[], layout: ColumnLayout, leading: string[]): ProColumns<Row>[] {
  const { order = [], hidden = [], pinned = {} } = layout;
  const offered = columns.filter(({ hideInTable }) => !hideInTable);
  // After a change of access, the hidden columns may be all that is left.
  const hasVisible = offered.some((column) => !hidden.includes(keyOf(column)));
  const known = offered.filter((column) => order.includes(keyOf(column)));
  const queue = known.toSorted((a, b) => order.indexOf(keyOf(a)) - order.indexOf(keyOf(b)));

  return (
    offered
      // A column that the layout doesn't know yet keeps its own place.
      .map((column) => (known.includes(column) && queue.shift()) || column)
      .map((column) => {
        const key = keyOf(column);
        const isLeading = leading.includes(key);
        const fixed = Object.hasOwn(pinned, key) ? pinned[key] : column.fixed;
        return {
          ...column,
          key,
          fixed,
          disable: isLeading,
          hideInTable: hasVisible && !isLeading && hidden.includes(key),
        };
      })
      .sort(
        (a, b) =>
          Number(b.disable) - Number(a.disable) || sides.indexOf(pinOf(a.fixed)) - sides.indexOf(pinOf(b.fixed)),
      )
  );
}

export function pinOf(fixed: ProColumns['fixed']): Pin | undefined {
  if (!fixed) return undefined;
  return fixed === 'right' || fixed === 'end' ? 'right' : 'left';
}

/** The room that hiding these columns frees. One without a width of its own frees none. */
export function widthOf<Row>(columns: ProColumns<Row>[]): number {
  return columns.reduce(
    (sum, { width, children }) => sum + (children ? widthOf<Row>(children) : Number(width) || 0),
    0,
  );
}
