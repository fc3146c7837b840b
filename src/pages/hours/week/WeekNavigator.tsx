import { LeftOutlined, RightOutlined } from '@ant-design/icons';
import { addDays } from '@contract/weeks';
import { Button, Space } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { DayInput } from '@/widgets/DayInput';
import { useHoursText } from '@/widgets/useHoursText';
import type { WeekAddress } from './useWeekAddress';
import styles from './week.module.css';

export function WeekNavigator({ address: { week, goTo } }: { address: WeekAddress }): ReactElement {
  const t = useTranslate();
  const text = useHoursText();

  return (
    <div className={styles.navigator}>
      <div className={styles.week} aria-live="polite">
        <h2>{text.week(week)}</h2>
        <span>{text.dates(week)}</span>
      </div>
      <Space.Compact>
        <Button
          icon={<LeftOutlined />}
          aria-label={t('hours.previous')}
          onClick={() => goTo(addDays(week.start, -7))}
        />
        <Button onClick={() => goTo()}>{t('hours.thisWeek')}</Button>
        <Button icon={<RightOutlined />} aria-label={t('hours.next')} onClick={() => goTo(addDays(week.start, 7))} />
      </Space.Compact>
      <div className={styles.jump}>
        <DayInput placeholder={t('hours.goTo')} onChange={(day) => day && goTo(day)} />
      </div>
    </div>
  );
}
