import type { ReactElement } from 'react';
import { Ellipsis } from '@/components/Ellipsis';
import { OneLine, type OneLineProps } from './OneLine';
import styles from './TwoLines.module.css';

interface TwoLinesProps extends OneLineProps {
  details: string;
}

/** A line of text over a quieter one. */
export function TwoLines({ details, ...line }: TwoLinesProps): ReactElement {
  return (
    <div className={styles.lines}>
      <OneLine {...line} />
      <small>
        <Ellipsis>{details}</Ellipsis>
      </small>
    </div>
  );
}
