import { LeftOutlined, RightOutlined } from '@ant-design/icons';
import { viewLimits } from '@contract/heatmap/rows';
import { Button } from 'antd';
import { memo, type ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './heatmap.module.css';
import type { ChangeView } from './view';

interface YearStepperProps {
  year: number;
  onChange: ChangeView;
}

export const YearStepper = memo(function YearStepper({ year, onChange }: YearStepperProps): ReactElement {
  const t = useTranslate();
  return (
    <div className={styles.year}>
      <Button
        icon={<LeftOutlined />}
        aria-label={t('heatmap.year.previous')}
        disabled={year <= viewLimits.firstYear}
        onClick={() => onChange({ year: year - 1, week: undefined })}
      />
      <span aria-live="polite">{year}</span>
      <Button
        icon={<RightOutlined />}
        aria-label={t('heatmap.year.next')}
        disabled={year >= viewLimits.lastYear}
        onClick={() => onChange({ year: year + 1, week: undefined })}
      />
    </div>
  );
});
