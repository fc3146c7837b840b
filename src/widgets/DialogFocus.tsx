import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { recoverFocus } from './recoverFocus';

/**
 * Wraps a dialog's form: puts the focus in its first field, and gives it back afterwards. `autoFocus` comes too early
 * when animation is off, and antd returns the focus only from a dialog that closes rather than unmounts.
 */
export function DialogFocus({ children }: { children: ReactNode }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement);

  useEffect(() => {
    if (!frame.current?.contains(document.activeElement)) {
      frame.current?.querySelector<HTMLElement>(':is(input, textarea):enabled')?.focus();
    }
    return () => recoverFocus(opener);
  }, [opener]);

  return <div ref={frame}>{children}</div>;
}
