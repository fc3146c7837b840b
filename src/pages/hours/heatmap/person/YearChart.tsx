import { bandOf } from '@contract/heatmap/bands';
import type { Heatmap } from '@contract/hours';
import { useSize } from 'ahooks';
import { type ReactElement, useRef } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Formats } from '../formats';
import { monthsOf } from '../months';
import styles from './person.module.css';

interface YearChartProps {
  label: string;
  weeks: Heatmap['weeks'];
  minutes: Uint16Array;
  limits: readonly number[];
  /** In hours. A dashed line marks it. */
  limit: number;
  week: number | undefined;
  formats: Formats;
  onOpen: (week: number) => void;
}

const margin = { top: 8, bottom: 20, left: 28 };

/** A bar for each week. Keyboards and screen readers find the same figures, and the same action, in the grid. */
export function YearChart(props: YearChartProps): ReactElement {
  const { label, weeks, minutes, limits, limit, week, formats, onOpen } = props;
  const t = useTranslate();
  const frame = useRef<HTMLDivElement>(null);
  const { width = 0, height = 0 } = useSize(frame) ?? {};

  const highest = Math.max(limit, 40, Math.max(...minutes) / 60);
  const tickStep = highest > 100 ? 40 : 20;
  const ticks = Array.from({ length: Math.ceil(highest / tickStep) + 1 }, (_, tick) => tick * tickStep);
  const plotHeight = height - margin.top - margin.bottom;
  const step = (width - margin.left) / weeks.length;
  const x = (index: number): number => margin.left + index * step;
  const y = (hours: number): number => margin.top + plotHeight * (1 - hours / Math.max(...ticks));

  return (
    <div ref={frame} className={styles.chart}>
      {width > 0 && (
        <svg role="img" aria-label={label}>
          {ticks.map((hours) => (
            <g key={hours}>
              <line x1={margin.left} x2={width} y1={y(hours)} y2={y(hours)} />
              <text x={margin.left - 6} y={y(hours) + 4} textAnchor="end">
                {hours}
              </text>
            </g>
          ))}
          {monthsOf(weeks).map(({ day, start, length }, month) => (
            <text key={day} x={x(start + length / 2)} y={height - 4} textAnchor="middle">
              {(step > 7 || month % 2 === 0) && formats.month(day)}
            </text>
          ))}
          {weeks.map(({ week: number }, index) => {
            const amount = minutes[index] ?? 0;
            return (
              // biome-ignore lint/a11y/noStaticElementInteractions: see above.
              <g key={number} className={styles.bar} data-open={number === week} onClick={() => onOpen(number)}>
                <title>{`${t('heatmap.week', { week: number })} · ${formats.spokenHours(amount)}`}</title>
                <rect className={styles.lane} x={x(index)} y={margin.top} width={step} height={plotHeight} rx={2} />
                <rect
                  x={x(index + 0.14)}
                  y={y(amount / 60)}
                  width={step * 0.72}
                  height={y(0) - y(amount / 60)}
                  rx={2}
                  style={{ fill: `var(--band-${bandOf(amount, limits)})` }}
                />
              </g>
            );
          })}
          <line className={styles.limit} x1={margin.left} x2={width} y1={y(limit)} y2={y(limit)} />
        </svg>
      )}
    </div>
  );
}
