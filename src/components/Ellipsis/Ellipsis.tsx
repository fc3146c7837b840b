import { Tooltip } from 'antd';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import styles from './Ellipsis.module.css';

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
  const [isOpen, setOpen] = useState(false);

  function handleOpenChange(wantsToOpen: boolean): void {
    setOpen(wantsToOpen && line.current !== null && overflows(line.current));
  }

  // Tooltip's own focus trigger calls flushSync, which React refuses when a closing dialog returns the focus.
  return (
    <Tooltip title={tooltip} open={isOpen} onOpenChange={handleOpenChange} destroyOnHidden>
      <span className={styles.frame} onFocusCapture={() => handleOpenChange(true)} onBlurCapture={() => setOpen(false)}>
        <span ref={line} className={styles.line}>
          {children}
        </span>
      </span>
    </Tooltip>
  );
}

/** `scrollWidth` is rounded, and misses the fraction of a pixel that is enough to cut off a word's end. */
function overflows(element: HTMLElement): boolean {
  const content = document.createRange();
  content.selectNodeContents(element);
  return content.getBoundingClientRect().width - element.getBoundingClientRect().width > roundingError;
}
