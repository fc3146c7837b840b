import type { ReactElement, ReactNode } from 'react';
import { Ellipsis } from '@/components/Ellipsis';
import styles from './TwoLines.module.css';

export interface OneLineProps {
  text: string;
  /** Shown for `text`, such as a link around it. */
  children?: ReactNode;
  /** Before the text, such as an avatar. */
  prefix?: ReactNode;
  /** After the text. It is never cut off. */
  mark?: ReactNode;
}

/** A line of text that is cut off before whatever stands beside it is. */
export function OneLine({ text, children = text, prefix, mark }: OneLineProps): ReactElement {
  return (
    <div className={styles.first}>
      {prefix}
      <Ellipsis tooltip={text}>{children}</Ellipsis>
      {mark}
    </div>
  );
}
