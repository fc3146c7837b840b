import { Tooltip, type TooltipProps } from 'antd';
import { type ReactElement, type ReactNode, useState } from 'react';
import styles from './Ellipsis.module.css';

interface LazyTooltipProps extends Pick<TooltipProps, 'placement'> {
  title: ReactNode;
  /** Checked each time that the pointer or the focus arrives. */
  shouldOpen?(): boolean;
  className?: string;
  children: ReactNode;
}

/**
 * A tooltip that costs nothing until it opens, for use in every row of a table. antd's Tooltip is attached to an empty
 * sibling that covers the children, so they aren't remounted and keep the focus.
 */
export function LazyTooltip({ title, placement, shouldOpen, className, children }: LazyTooltipProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const open = (): void => setOpen(shouldOpen?.() ?? true);
  const close = (): void => setOpen(false);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: hovering only shows text, and so does the focus.
    <span
      className={`${className ?? styles.trigger} ${isOpen ? styles.open : ''}`}
      onMouseEnter={open}
      onMouseLeave={close}
      onFocus={open}
      onBlur={close}
    >
      {children}
      {isOpen && (
        <Tooltip open title={title} placement={placement} trigger={[]} onOpenChange={setOpen}>
          <span className={styles.anchor} />
        </Tooltip>
      )}
    </span>
  );
}
