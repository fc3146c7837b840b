import type { ProTableProps } from '@ant-design/pro-components';
import { Button, Flex } from 'antd';
import isEqual from 'fast-deep-equal';
import { useState } from 'react';
import { LazyTooltip } from '../Ellipsis/LazyTooltip';
import { useKitMessages } from '../locale';
import { isSubtotal, type Line } from '../mergeCells';
import type { Identified, ListSelection } from './types';

type SelectionProps<Row> = Pick<
  ProTableProps<Line<Row>, object>,
  'rowSelection' | 'tableAlertRender' | 'tableAlertOptionRender'
>;

/** Keeps the selected rows themselves, so that those on other pages can still be named and acted on. */
export function useSelection<Row extends Identified>(
  pageRows: Row[],
  selection: ListSelection<Row> | undefined,
): SelectionProps<Row> {
  const t = useKitMessages();
  const [picked, setPicked] = useState<Row[]>([]);
  if (!selection) return {};

  const known = new Map([...picked, ...pageRows].map((row) => [row.id, row]));
  const latest = (ids: unknown[]): Row[] =>
    ids.flatMap((id) => known.get(id as Row['id']) ?? []).filter((row) => !selection.disabledReason?.(row));
  const selected = latest(picked.map(({ id }) => id));
  // Stores a changed row at once: after its page is gone, only the stored copy is known.
  if (!isEqual(selected, picked)) setPicked(selected);
  const clear = (): void => setPicked([]);

  return {
    rowSelection: {
      preserveSelectedRowKeys: true,
      columnWidth: 40,
      selectedRowKeys: selected.map(({ id }) => id),
      onChange: (ids) => setPicked(latest(ids)),
      getCheckboxProps: (row) =>
        isSubtotal(row)
          ? { disabled: true }
          : {
              disabled: Boolean(selection.disabledReason?.(row)),
              'aria-label': t('listTable.select', { label: selection.labelOf(row) }),
            },
      renderCell: (_isChecked, row, _index, checkbox) => {
        if (isSubtotal(row)) return null;
        const reason = selection.disabledReason?.(row);
        return reason ? (
          <LazyTooltip title={reason} placement="right">
            {checkbox}
          </LazyTooltip>
        ) : (
          checkbox
        );
      },
    },
    tableAlertRender: () => <span role="status">{t('listTable.selected', { count: selected.length })}</span>,
    tableAlertOptionRender: () => (
      <Flex wrap gap="small" justify="end">
        {selection.actions(selected, clear)}
        <Button size="small" type="link" onClick={clear}>
          {t('listTable.clearSelection')}
        </Button>
      </Flex>
    ),
  };
}
