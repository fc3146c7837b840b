import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ExportMenu } from '@/widgets/ExportButton';
import type { View } from './view';

export function ExportHeatmapButton({
  sort,
  from,
  to,
  palette,
  ...rows
}: Omit<View, 'personId' | 'week'>): ReactElement {
  const t = useTranslate();

  return (
    <ExportMenu
      label={t('exports.export')}
      choices={[
        { label: t('exports.heatmap'), route: 'GET /exports/heatmap', query: { ...rows, sort, from, to, palette } },
        { label: t('exports.heatmap.hours.xlsx'), route: 'GET /exports/heatmap/hours', query: rows },
        {
          label: t('exports.heatmap.hours.csv'),
          route: 'GET /exports/heatmap/hours',
          query: { ...rows, format: 'csv' },
        },
      ]}
    />
  );
}
