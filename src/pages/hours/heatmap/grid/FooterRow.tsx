// biome-ignore-all lint/a11y/useSemanticElements: a table can't leave out the rows and columns that are out of view.
// biome-ignore-all lint/a11y/useFocusableInteractive: only the active cell takes the focus.

import type { ColumnSummaries, Summary } from '@contract/heatmap/sheet';
import { memo, type ReactElement } from 'react';
import { ariaRowIndex, cellAttributes, weekCells } from './cells';
import { columns, type Span } from './geometry';
import styles from './grid.module.css';
import type { CellTexts } from './useCellTexts';

interface FooterRowProps {
  figure: keyof Summary;
  label: string;
  /** After the label. */
  note?: string;
  summaries: ColumnSummaries;
  row: number;
  span: Span;
  texts: CellTexts;
  activeColumn: number | undefined;
}

export const FooterRow = memo(function FooterRow(props: FooterRowProps): ReactElement {
  const { figure, label, note, summaries, row, span, texts, activeColumn } = props;
  const { hours, shortHours, spokenHours } = texts.formats;

  return (
    <div role="row" aria-rowindex={ariaRowIndex(row)} className={styles.summary}>
      <div className={styles.lead}>
        <div role="rowheader" {...cellAttributes(columns.name, activeColumn)} className={styles.name}>
          {label} <small>{note}</small>
        </div>
        {(['total', 'average'] as const).map((key) => {
          const minutes = summaries[key][figure];
          const format = figure === 'sum' && (key === 'average' || minutes >= 10_000 * 60) ? shortHours : hours;
          return (
            <div
              key={key}
              role="gridcell"
              {...cellAttributes(columns[key], activeColumn)}
              className={styles[key]}
              title={spokenHours(minutes)}
            >
              {minutes > 0 && format(minutes)}
            </div>
          );
        })}
      </div>
      {weekCells(span, summaries.weeks.length, activeColumn).map(({ week, attributes }) => {
        const minutes = summaries.weeks[week]?.[figure] ?? 0;
        const text = minutes > 0 ? shortHours(minutes) : undefined;
        return (
          <div
            key={week}
            role="gridcell"
            {...attributes}
            aria-label={texts.label(label, week, text ?? texts.read(0).spoken)}
            className={styles.figure}
            title={spokenHours(minutes)}
          >
            {text}
          </div>
        );
      })}
    </div>
  );
});
