// biome-ignore-all lint/a11y/useSemanticElements: a table can't leave out the rows and columns that are out of view.

import type { ColumnSummaries, Person, Sheet } from '@contract/heatmap/sheet';
import { useMemoizedFn, useUpdateEffect } from 'ahooks';
import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { monthsOf } from '../months';
import type { ChangeView, View } from '../view';
import { nextSort } from '../view';
import { positionOf } from './cells';
import { FooterRow } from './FooterRow';
import { columns, headerRow, indexesToDraw, moveBy, type Position, sizes } from './geometry';
import styles from './grid.module.css';
import { Header } from './Header';
import { MonthRules } from './MonthRules';
import { PersonRow } from './PersonRow';
import { rowOfPerson, useActiveCell } from './useActiveCell';
import { useCellTexts } from './useCellTexts';
import { useViewport } from './useViewport';

interface HeatGridProps extends Pick<View, 'sort' | 'personId' | 'week'> {
  sheet: Sheet;
  /** Indexes into the sheet, in the order shown. */
  rows: Uint32Array;
  summaries: ColumnSummaries;
  /** Changes when the reader asks for other rows, which are then shown from the top. A refresh leaves it alone. */
  listKey: string;
  limits: readonly number[];
  today: string;
  onChange: ChangeView;
}

const sizeVariables = Object.fromEntries(Object.entries(sizes).map(([name, size]) => [`--${name}`, `${size}px`]));

export function HeatGrid(props: HeatGridProps): ReactElement {
  const { sheet, rows, summaries, listKey, limits, today, sort, personId, week, onChange } = props;
  const { weeks, people } = sheet;
  const t = useTranslate();
  const grid = useRef<HTMLDivElement>(null);
  const texts = useCellTexts(limits);
  const months = useMemo(() => monthsOf(weeks), [weeks]);
  const viewport = useViewport(grid, rows.length, weeks.length);
  const [active, focus] = useActiveCell(grid, sheet, rows);
  const currentWeek = weeks.findIndex(({ start, end }) => start <= today && today <= end);
  const openWeek = week && week - 1;

  const revealStart = useMemoizedFn(() => viewport.reveal({ row: 0, column: columns.name }));
  const revealToday = useMemoizedFn(() => viewport.reveal({ row: headerRow, column: columns.firstWeek + currentWeek }));
  const revealSelection = useMemoizedFn(() =>
    viewport.reveal({ row: rowOfPerson(sheet, rows, personId), column: columns.firstWeek + (openWeek ?? -1) }),
  );
  // biome-ignore-start lint/correctness/useExhaustiveDependencies: these say when to scroll, and a refresh changes none.
  useLayoutEffect(revealStart, [listKey]);
  useLayoutEffect(revealToday, []);
  useLayoutEffect(revealSelection, [personId, week]);
  // biome-ignore-end lint/correctness/useExhaustiveDependencies: see above.

  // The panel that closed may have held the focus.
  useUpdateEffect(() => {
    if (personId === undefined && document.activeElement === document.body) focus(active);
  }, [personId]);

  function press({ row, column }: Position): void {
    const person = people[rows[row] ?? -1];
    if (person) {
      const pressedWeek = weeks[column - columns.firstWeek]?.week;
      const isOpen = person.id === personId && pressedWeek === week;
      onChange(isOpen ? { personId: undefined, week: undefined } : { personId: person.id, week: pressedWeek });
    } else if (row === headerRow && (column === columns.total || column === columns.average)) {
      onChange({ sort: nextSort(sort, column === columns.total ? 'total' : 'average') });
    }
  }

  function handleClick({ target }: MouseEvent): void {
    const position = positionOf(target);
    if (!position) return;
    focus(position);
    press(position);
  }

  function handleKey(event: KeyboardEvent): void {
    // With Alt, the arrows are the browser's Back and Forward.
    if (event.altKey) return;
    const last = { row: rows.length + 1, column: columns.firstWeek + weeks.length - 1 };
    const target = moveBy(event, active, last, viewport.pageRows());
    if (target) {
      focus(target);
      viewport.reveal(target);
    } else if (event.key === 'Enter' || event.key === ' ') press(active);
    else if (event.key === 'Escape') onChange({ personId: undefined, week: undefined });
    else return;
    event.preventDefault();
  }

  const inRow = (row: number) => ({
    span: viewport.weeks,
    activeColumn: row === active.row ? active.column : undefined,
  });
  const inFooter = (row: number) => ({ ...inRow(row), row, summaries, texts });

  return (
    <div
      ref={grid}
      role="grid"
      aria-label={t('heatmap.grid', { year: String(sheet.year) })}
      aria-rowcount={rows.length + 4}
      aria-colcount={columns.firstWeek + weeks.length}
      className={styles.grid}
      style={{ ...sizeVariables, '--weeks': weeks.length } as CSSProperties}
      onClick={handleClick}
      onKeyDown={handleKey}
      onFocus={({ target }) => target.matches(':focus-visible') && viewport.reveal(positionOf(target) ?? active)}
    >
      <Header {...inRow(headerRow)} {...{ weeks, months, currentWeek, sort }} formats={texts.formats} />
      <div role="rowgroup" className={styles.body} style={{ height: rows.length * sizes.row }}>
        <MonthRules months={months} />
        {indexesToDraw(viewport.rows, rows.length, active.row).map((row) => {
          const index = rows[row] as number;
          const { id } = people[index] as Person;
          return (
            <PersonRow
              // A sort rewrites rows in place, which is cheaper than new ones. The focus must follow its person.
              key={row === active.row ? `person ${id}` : row}
              {...inRow(row)}
              {...{ sheet, index, row, texts }}
              isSelected={id === personId}
              openWeek={id === personId ? openWeek : undefined}
            />
          );
        })}
      </div>
      <div role="rowgroup" className={styles.footer}>
        <MonthRules months={months} />
        <FooterRow {...inFooter(rows.length)} figure="average" label={t('heatmap.footer.average')} />
        <FooterRow
          {...inFooter(rows.length + 1)}
          figure="sum"
          label={t('heatmap.footer.sum')}
          note={t('heatmap.headCount', { count: rows.length })}
        />
      </div>
    </div>
  );
}
