import type { ReactElement, ReactNode } from 'react';
import styles from './StackedBars.module.css';

export interface Bar<Part extends string> {
  key: string | number;
  label: ReactNode;
  /** Beside the label. */
  note?: ReactNode;
  /** `text` is the formatted value. */
  parts: Record<Part, { value: number; text: string }>;
}

export interface Series<Part extends string> {
  key: Part;
  label: string;
  tone: 'strong' | 'soft' | 'empty';
}

interface StackedBarsProps<Part extends string> {
  /** Names the chart for screen readers. */
  label: string;
  series: readonly Series<Part>[];
  bars: readonly Bar<NoInfer<Part>>[];
}

/** A stacked bar chart. Every figure is also shown as text, so reading it needs neither colour nor a mouse. */
export function StackedBars<Part extends string>({ label, series, bars }: StackedBarsProps<Part>): ReactElement {
  return (
    <ul className={styles.bars} aria-label={label}>
      {bars.map(({ key, label, note, parts }) => {
        const whole = series.reduce((sum, part) => sum + Math.max(0, parts[part.key].value), 0);
        const widthOf = (part: Part): string => `${whole && (100 * Math.max(0, parts[part].value)) / whole}%`;
        return (
          <li key={key}>
            <div className={styles.heading}>
              {label}
              <span className={styles.note}>{note}</span>
            </div>
            <div aria-hidden className={styles.track}>
              {series.map((part) => (
                <span key={part.key} className={styles[part.tone]} style={{ width: widthOf(part.key) }} />
              ))}
            </div>
            <dl className={styles.figures}>
              {series.map((part) => (
                <div key={part.key}>
                  <dt>
                    <span className={`${styles.swatch} ${styles[part.tone]}`} />
                    {part.label}
                  </dt>
                  <dd>{parts[part.key].text}</dd>
                </div>
              ))}
            </dl>
          </li>
        );
      })}
    </ul>
  );
}
