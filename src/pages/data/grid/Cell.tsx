import { type ComponentProps, createContext, type ReactElement, useContext } from 'react';
import styles from './grid.module.css';

/** The line's active cell, if it has that. */
export const ActiveInLine = createContext<{ cell?: number; elementId?: string }>({});

interface CellProps extends ComponentProps<'div'> {
  index: number;
}

export function Cell({ index, className = '', role = 'gridcell', ...rest }: CellProps): ReactElement {
  const { cell, elementId } = useContext(ActiveInLine);
  const isActive = cell === index;
  return (
    <div
      {...rest}
      role={role}
      id={isActive ? elementId : undefined}
      data-cell={index}
      className={`${styles.cell} ${isActive ? styles.active : ''} ${className}`}
    />
  );
}

/** The keyboard reaches it through its cell. */
export function CellButton({ label, ...rest }: ComponentProps<'button'> & { label?: string }): ReactElement {
  return <button type="button" tabIndex={-1} className={styles.button} aria-label={label} title={label} {...rest} />;
}
