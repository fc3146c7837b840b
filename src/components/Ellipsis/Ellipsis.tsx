import { type ReactElement, type ReactNode, useRef } from 'react';
import styles from './Ellipsis.module.css';
import { LazyTooltip } from './LazyTooltip';

/** In pixels: less than the 1/64 in which browsers lay out. */
const roundingError = 0.01;

export interface EllipsisProps {
  children: ReactNode;
  /** What the tooltip shows, if not the children. */
  tooltip?: ReactNode;
}

/** One line of text, with a tooltip only when some of it is cut off. */
export function Ellipsis({ children, tooltip = children }: EllipsisProps): ReactElement {
  const line = useRef<HTMLSpanElement>(null);
  const isCutOff = (): boolean => line.current !== null && overflows(line.current);

  return (
    <LazyTooltip className={styles.frame} title={tooltip} shouldOpen={isCutOff}>
      <span ref={line} className={styles.line}>
        {children}
      </span>
    </LazyTooltip>
  );
}

/** `scrollWidth` is rounded, and misses the fraction of a pixel that is enough to cut off a word's end. */
function overflows(element: HTMLElement): boolean {
  const content = document.createRange();
  content.selectNodeContents(element);
  return content.getBoundingClientRect().width - element.getBoundingClientRect().width > roundingError;
}
