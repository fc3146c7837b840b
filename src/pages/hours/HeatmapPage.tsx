import { allBands } from '@contract/heatmap/bands';
import { todayIn, weekOf } from '@contract/weeks';
import { type ReactElement, useCallback, useMemo, useRef } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { BandScale } from './heatmap/BandScale';
import { Board } from './heatmap/Board';
import { ExportHeatmapButton } from './heatmap/ExportHeatmapButton';
import { Filters } from './heatmap/Filters';
import styles from './heatmap/heatmap.module.css';
import { useSheet } from './heatmap/useSheet';
import { useView } from './heatmap/useView';
import { variablesOf } from './heatmap/variables';
import { YearStepper } from './heatmap/YearStepper';

export default function HeatmapPage(): ReactElement {
  const t = useTranslate();
  const { timeZone, heatmapLimits: limits } = useMe().company;
  const today = useMemo(() => todayIn(timeZone), [timeZone]);
  const [{ year = weekOf(today).year, from, to, palette, sort, personId, week, ...filters }, change] = useView();
  const sheet = useSheet({ year, departmentId: filters.departmentId });

  // The highlight and the range are attributes, to which the cells' styles respond.
  const card = useRef<HTMLDivElement>(null);
  const highlight = useCallback((band: number | undefined) => {
    if (band === undefined) card.current?.removeAttribute('data-highlight');
    else card.current?.setAttribute('data-highlight', String(band));
  }, []);
  const hiddenBands = allBands.filter((band) => band < from || band >= to).join(' ');

  return (
    <Page
      title={t('menu.heatmap')}
      actions={
        <>
          <YearStepper year={year} onChange={change} />
          <ExportHeatmapButton {...filters} {...{ year, sort, from, to, palette }} />
        </>
      }
    >
      <div
        ref={card}
        className={styles.card}
        style={variablesOf(palette)}
        data-hidden={hiddenBands}
        aria-busy={sheet.isPending || sheet.isPlaceholderData}
      >
        <Filters {...filters} palette={palette} onChange={change} />
        <div className={styles.key}>
          <BandScale from={from} to={to} limits={limits} onChange={change} onHighlight={highlight} />
          <p>{t('heatmap.note')}</p>
        </div>
        <Loaded from={sheet}>
          {(data) => <Board {...filters} {...{ limits, today, sort, personId, week }} sheet={data} onChange={change} />}
        </Loaded>
      </div>
    </Page>
  );
}
