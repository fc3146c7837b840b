// biome-ignore-all lint/a11y/useSemanticElements: a table can't leave out the rows and columns that are out of view.
// biome-ignore-all lint/a11y/useFocusableInteractive: only the active cell takes the focus.
import { CaretDownFilled, CaretUpFilled } from '@ant-design/icons';
import type { Sort } from '@contract/heatmap/rows';
import type { Heatmap } from '@contract/hours';
import { Tooltip } from 'antd';
import { memo, type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Formats } from '../formats';
import type { Month } from '../months';
import type { SortKey } from '../view';
import { ariaRowIndex, cellAttributes, weekCells } from './cells';
import { columns, headerRow, type Span, sizes } from './geometry';
import styles from './grid.module.css';
import { MonthRules } from './MonthRules';

interface HeaderProps {
  weeks: Heatmap['weeks'];
  months: Month[];
  span: Span;
  /** The index of today's week, or -1. */
  currentWeek: number;
  sort: Sort | undefined;
  activeColumn: number | undefined;
  formats: Formats;
}

function directionOf(sort: Sort | undefined, key: SortKey): 'ascending' | 'descending' | 'none' {
  if (sort === key) return 'ascending';
  return sort === `-${key}` ? 'descending' : 'none';
}

export const Header = memo(function Header(props: HeaderProps): ReactElement {
  const { weeks, months, span, currentWeek, sort, activeColumn, formats } = props;
  const t = useTranslate();
  // Only the week pointed at has a tooltip: one for each would cost more than all the cells.
  const [pointed, setPointed] = useState<number>();

  return (
    <div role="rowgroup" className={styles.header}>
      <MonthRules months={months} />
      <div role="row" aria-rowindex={ariaRowIndex(headerRow - 1)} className={styles.months}>
        <div className={styles.lead}>
          <div
            role="columnheader"
            {...cellAttributes(columns.name, activeColumn)}
            aria-rowspan={2}
            className={styles.name}
          >
            {t('heatmap.name')}
          </div>
          {(['total', 'average'] as const).map((key) => (
            <div
              key={key}
              role="columnheader"
              {...cellAttributes(columns[key], activeColumn)}
              aria-rowspan={2}
              aria-sort={directionOf(sort, key)}
              className={`${styles[key]} ${styles.sorter}`}
            >
              {t(`heatmap.${key}`)}
              <span aria-hidden className={styles.carets}>
                <CaretUpFilled />
                <CaretDownFilled />
              </span>
            </div>
          ))}
        </div>
        {months.map(({ day, start, length }) => (
          <div
            key={day}
            role="columnheader"
            {...cellAttributes(columns.firstWeek + start, undefined)}
            aria-colspan={length}
            className={styles.month}
            style={{ width: length * sizes.week }}
          >
            <span>{formats.month(day)}</span>
          </div>
        ))}
      </div>
      <div
        role="row"
        aria-rowindex={ariaRowIndex(headerRow)}
        className={styles.numbers}
        onPointerLeave={() => setPointed(undefined)}
      >
        {weekCells(span, weeks.length, activeColumn).map(({ week, attributes }) => (
          <div
            key={week}
            role="columnheader"
            {...attributes}
            aria-current={week === currentWeek ? 'date' : undefined}
            className={styles.number}
            onPointerEnter={() => setPointed(week)}
            onFocus={() => setPointed(week)}
            onBlur={() => setPointed(undefined)}
          >
            {week + 1}
            {week === pointed && weeks[week] && (
              <Tooltip open title={formats.days(weeks[week])}>
                <span className={styles.anchor} />
              </Tooltip>
            )}
          </div>
        ))}
      </div>
    </div>
  );
});
