import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Page } from '@/widgets/Page';

export default function HeatmapPage(): ReactElement {
  const t = useTranslate();
  return <Page title={t('menu.heatmap')}>{null}</Page>;
}
