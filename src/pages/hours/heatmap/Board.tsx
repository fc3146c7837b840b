import { filterRows, sortRows } from '@contract/heatmap/rows';
import { type Sheet, summarizeColumns } from '@contract/heatmap/sheet';
import { Empty } from 'antd';
import { memo, type ReactElement, useMemo } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { HeatGrid } from './grid/HeatGrid';
import styles from './heatmap.module.css';
import { PersonPanel } from './person/PersonPanel';
import type { ChangeView, View } from './view';

interface BoardProps extends Pick<View, 'departmentId' | 'q' | 'over' | 'running' | 'sort' | 'personId' | 'week'> {
  sheet: Sheet;
  limits: readonly number[];
  today: string;
  onChange: ChangeView;
}

/** The grid, and the selected person under it. It knows nothing of the range, so that moving it renders nothing here. */
export const Board = memo(function Board(props: BoardProps): ReactElement {
  const { sheet, limits, today, departmentId, q, over, running, sort, personId, week, onChange } = props;
  const t = useTranslate();
  const matches = useMemo(() => filterRows(sheet, { q, over, running }), [sheet, q, over, running]);
  const summaries = useMemo(() => summarizeColumns(sheet, matches), [sheet, matches]);
  const rows = useMemo(() => sortRows(sheet, matches, sort), [sheet, matches, sort]);
  const selected = sheet.people.findIndex(({ id }) => id === personId);
  const shared = { sheet, limits, week: week && week <= sheet.weeks.length ? week : undefined, onChange };

  return (
    <>
      {rows.length > 0 ? (
        <HeatGrid
          {...shared}
          rows={rows}
          summaries={summaries}
          listKey={JSON.stringify([departmentId, q, over, running, sort])}
          today={today}
          sort={sort}
          personId={personId}
        />
      ) : (
        <div className={styles.empty}>
          <Empty
            image={Empty.PRESENTED_IMAGE_SIMPLE}
            description={t(sheet.people.length > 0 ? 'heatmap.noMatch' : 'heatmap.empty')}
          />
        </div>
      )}
      {selected >= 0 && <PersonPanel {...shared} index={selected} over={over} />}
    </>
  );
});
