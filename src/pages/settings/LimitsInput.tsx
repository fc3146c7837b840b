import { InputNumber } from 'antd';
import type { AriaAttributes, ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './settings.module.css';

/** Null while a field is empty. */
type Limits = (number | null)[];

interface LimitsInputProps extends Pick<AriaAttributes, 'aria-describedby' | 'aria-invalid'> {
  id?: string;
  value?: Limits;
  onChange?: (limits: Limits) => void;
}

export function areRising(limits: Limits): boolean {
  return limits.every((limit, index) => limit !== null && limit > (limits[index - 1] ?? 0));
}

export function LimitsInput({ id, value = [], onChange, ...aria }: LimitsInputProps): ReactElement {
  const t = useTranslate();
  return (
    <div className={styles.limits}>
      {[...value.keys()].map((place) => (
        <InputNumber
          key={place}
          {...aria}
          id={place === 0 ? id : undefined}
          aria-label={t('settings.heatmapLimits.limit', { number: place + 1 })}
          controls={false}
          min={0.5}
          max={168}
          value={value[place]}
          onChange={(limit) => onChange?.(value.with(place, limit))}
        />
      ))}
    </div>
  );
}
