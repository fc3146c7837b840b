// biome-ignore-all lint/a11y/useSemanticElements: a table can't leave out the rows and columns that are out of view.
// biome-ignore-all lint/a11y/useFocusableInteractive: only the active cell takes the focus.

import { type Person, type Sheet, weeksOf } from '@contract/heatmap/sheet';
import { memo, type ReactElement } from 'react';
import { ariaRowIndex, cellAttributes, weekCells } from './cells';
import { columns, type Span, sizes } from './geometry';
import styles from './grid.module.css';
import type { CellTexts } from './useCellTexts';

interface PersonRowProps {
  sheet: Sheet;
  /** In the sheet. */
  index: number;
  row: number;
  span: Span;
  texts: CellTexts;
  activeColumn: number | undefined;
  isSelected: boolean;
  /** The index of the open week. */
  openWeek: number | undefined;
}

export const PersonRow = memo(function PersonRow(props: PersonRowProps): ReactElement {
  const { sheet, index, row, span, texts, activeColumn, isSelected, openWeek } = props;
  const { name, department } = sheet.people[index] as Person;
  const minutes = weeksOf(sheet, index);

  return (
    <div
      role="row"
      aria-rowindex={ariaRowIndex(row)}
      aria-selected={isSelected}
      className={styles.row}
      style={{ top: row * sizes.row }}
    >
      <div className={styles.lead}>
        <div
          role="rowheader"
          {...cellAttributes(columns.name, activeColumn)}
          className={styles.name}
          title={department ? `${name} · ${department}` : name}
        >
          {name} <small aria-hidden>{department}</small>
        </div>
        {(['total', 'average'] as const).map((key) => (
          <div key={key} role="gridcell" {...cellAttributes(columns[key], activeColumn)} className={styles[key]}>
            {sheet[key][index] ? texts.formats.hours(sheet[key][index]) : undefined}
          </div>
        ))}
      </div>
      {weekCells(span, minutes.length, activeColumn).map(({ week, attributes }) => {
        const { band, text, spoken } = texts.read(minutes[week] as number);
        return (
          <div
            key={week}
            role="gridcell"
            {...attributes}
            aria-label={texts.label(name, week, spoken)}
            aria-current={week === openWeek || undefined}
            className={styles.cell}
            data-band={band}
          >
            {text}
          </div>
        );
      })}
    </div>
  );
});
