import type { ReactElement, ReactNode } from 'react';
import { Ellipsis } from '@/components/Ellipsis';
import styles from './TwoLines.module.css';

interface TwoLinesProps {
  text: string;
  /** Shown for `text`, such as a link around it. */
  children?: ReactNode;
  /** After the first line. It is never cut off. */
  mark?: ReactNode;
  details: string;
}

/** A line of text over a quieter one. */
export function TwoLines({ text, children = text, mark, details }: TwoLinesProps): ReactElement {
  return (
    <div className={styles.lines}>
      <div className={styles.first}>
        <Ellipsis tooltip={text}>{children}</Ellipsis>
        {mark}
      </div>
      <small>
        <Ellipsis>{details}</Ellipsis>
      </small>
    </div>
  );
}
