import { CloseOutlined } from '@ant-design/icons';
import { longestRun, type Person, type Sheet, weeksOf } from '@contract/heatmap/sheet';
import { Button } from 'antd';
import { type ReactElement, useEffect, useRef } from 'react';
import { emptyMark } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { useFormats } from '../useFormats';
import type { ChangeView, View } from '../view';
import styles from './person.module.css';
import { WeekDetails } from './WeekDetails';
import { YearChart } from './YearChart';

interface PersonPanelProps extends Pick<View, 'week' | 'over'> {
  sheet: Sheet;
  index: number;
  limits: readonly number[];
  onChange: ChangeView;
}

export function PersonPanel({ sheet, index, limits, week, over, onChange }: PersonPanelProps): ReactElement {
  const t = useTranslate();
  const formats = useFormats();
  const panel = useRef<HTMLElement>(null);
  const { id, name, department, staffNumber } = sheet.people[index] as Person;
  const minutes = weeksOf(sheet, index);
  const openWeek = week && sheet.weeks[week - 1];

  // Without a filter, overwork begins where the colours turn.
  const limit = over ?? limits[1] ?? 0;
  const run = longestRun(minutes, limit);
  const runStart = run.length > 0 && sheet.weeks[run.start]?.start;
  const facts = [
    [t('heatmap.total'), formats.hours(sheet.total[index] ?? 0)],
    [t('heatmap.average'), formats.hours(sheet.average[index] ?? 0)],
    [t('heatmap.person.peak'), formats.hours(Math.max(...minutes))],
    [
      t('heatmap.person.run', { hours: limit }),
      runStart ? t('heatmap.person.since', { count: run.length, day: formats.day(runStart) }) : emptyMark,
    ],
  ];

  // biome-ignore lint/correctness/useExhaustiveDependencies: on a small screen, each choice opens below the fold.
  useEffect(() => {
    panel.current?.scrollIntoView({ block: 'nearest' });
  }, [id, week]);

  return (
    <section ref={panel} className={styles.panel} aria-label={name}>
      <div className={styles.heading}>
        <h2>
          {name} <small>{[department, staffNumber].filter(Boolean).join(' · ')}</small>
        </h2>
        <dl>
          {facts.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <Button
          type="text"
          size="small"
          className={styles.close}
          icon={<CloseOutlined />}
          aria-label={t('heatmap.person.close')}
          onClick={() => onChange({ personId: undefined, week: undefined })}
        />
      </div>
      <div className={styles.parts}>
        <YearChart
          label={t('heatmap.person.chart', { name, year: String(sheet.year) })}
          weeks={sheet.weeks}
          {...{ minutes, limits, limit, week, formats }}
          onOpen={(opened) => onChange({ week: opened })}
        />
        {openWeek && <WeekDetails key={`${id} ${openWeek.start}`} personId={id} week={openWeek} formats={formats} />}
      </div>
    </section>
  );
}
