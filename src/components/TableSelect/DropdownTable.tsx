// biome-ignore-all lint/a11y: the focus stays in the field, whose keys drive this grid through aria-activedescendant.
import { CheckOutlined } from '@ant-design/icons';
import { type ReactElement, type UIEvent, useEffect, useRef } from 'react';
import { orEmptyMark } from '../columns';
import { LoadFailure } from '../LoadFailure';
import { useKitMessages } from '../locale';
import styles from './TableSelect.module.css';
import type { PickerProps, RowKey } from './types';
import type { Dropdown } from './useDropdown';

/** Scrolling asks for the next page this many pixels before the end. */
const pixelsAhead = 200;

export function rowIdOf(tableId: string, index: number): string {
  return `${tableId}-${index}`;
}

interface DropdownTableProps<Row, Key extends RowKey> extends Pick<PickerProps<Row, Key>, 'source' | 'choice'> {
  id: string;
  dropdown: Dropdown<Row>;
}

export function DropdownTable<Row, Key extends RowKey>(props: DropdownTableProps<Row, Key>): ReactElement {
  const { id, source, choice, dropdown } = props;
  const { list, activeIndex } = dropdown;
  const t = useKitMessages();
  const scroller = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (list.isStale && scroller.current) scroller.current.scrollTop = 0;
  }, [list.isStale]);

  useEffect(() => {
    const row = document.getElementById(rowIdOf(id, activeIndex));
    if (row && scroller.current) reveal(row, scroller.current);
  }, [id, activeIndex]);

  function loadMoreNearEnd({ currentTarget: { scrollHeight, scrollTop, clientHeight } }: UIEvent): void {
    if (scrollHeight - scrollTop - clientHeight < pixelsAhead) list.loadMore();
  }

  const outcome = list.rows.length > 0 ? t('tableSelect.total', { count: list.total }) : t('tableSelect.noMatch');
  return (
    // A click must not take the focus from the field, which would close the dropdown.
    <div className={styles.dropdown} onMouseDown={(event) => event.preventDefault()}>
      <div
        ref={scroller}
        id={id}
        role="grid"
        aria-multiselectable={choice.isMultiple}
        aria-busy={list.isStale}
        className={styles.scroller}
        onScroll={loadMoreNearEnd}
      >
        <table role="presentation">
          <thead>
            <tr role="row">
              {source.columns.map(({ key, title, width }) => (
                <th key={key} role="columnheader" style={{ width }}>
                  {title}
                </th>
              ))}
              <td aria-hidden className={styles.mark} />
            </tr>
          </thead>
          <tbody>
            {list.rows.map((row, index) => {
              const isSelected = choice.keys.includes(source.keyOf(row));
              return (
                <tr
                  key={source.keyOf(row)}
                  id={rowIdOf(id, index)}
                  role="row"
                  title={source.labelOf(row)}
                  aria-selected={isSelected}
                  className={index === activeIndex ? styles.active : undefined}
                  onClick={() => dropdown.pick(row)}
                >
                  {source.columns.map(({ key, render }) => (
                    <td key={key} role="gridcell">
                      {orEmptyMark(render(row))}
                    </td>
                  ))}
                  <td aria-hidden className={styles.mark}>
                    {isSelected && <CheckOutlined />}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {list.error ? (
        <LoadFailure error={list.error} onRetry={list.retry} />
      ) : (
        <div role="status" className={styles.status}>
          {list.isLoading || list.isStale ? t('tableSelect.loading') : outcome}
        </div>
      )}
    </div>
  );
}

/** Unlike `scrollIntoView`, this never moves the page. The sticky header is as high as a row. */
function reveal({ offsetTop, offsetHeight }: HTMLElement, scroller: HTMLElement): void {
  const lowest = offsetTop + offsetHeight - scroller.clientHeight;
  scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), offsetTop - offsetHeight);
}
