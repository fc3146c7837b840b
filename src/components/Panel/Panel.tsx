import type { ComponentProps, ReactElement } from 'react';
import styles from './Panel.module.css';

export function Panel({ className = '', ...props }: ComponentProps<'div'>): ReactElement {
  return <div {...props} className={`${styles.panel} ${className}`} />;
}
