import { memo, type ReactElement } from 'react';
import type { Month } from '../months';
import { sizes } from './geometry';
import styles from './grid.module.css';

export const MonthRules = memo(function MonthRules({ months }: { months: Month[] }): ReactElement {
  return (
    <div aria-hidden className={styles.rules}>
      {months.map(({ day, length }) => (
        <span key={day} style={{ width: length * sizes.week }} />
      ))}
    </div>
  );
});
