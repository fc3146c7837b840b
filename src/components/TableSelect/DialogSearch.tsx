import { ConfigProvider } from 'antd';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import styles from './TableSelect.module.css';

/** The modal's search form. It is no `<form>`, whose submit React would pass on to a form around the picker. */
export function DialogSearch({ disabled, children }: { disabled: boolean; children: ReactNode }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  // Without animation, `autoFocus` comes before the dialog is in the page.
  useEffect(() => frame.current?.querySelector('input')?.focus(), []);

  return (
    <div ref={frame} className={styles.search}>
      <ConfigProvider componentDisabled={disabled}>{children}</ConfigProvider>
    </div>
  );
}
