import { useLocation } from '@umijs/max';
import type { ReactElement, ReactNode } from 'react';
import { menuEntryOf } from '../../config/routes';
import { OwnLocation } from './OwnLocation';

/** The layout is slow to render, and needs to know only which entry of the menu is chosen. */
export function LayoutLocation({ children }: { children: ReactNode }): ReactElement {
  const { pathname } = useLocation();
  // A link to the very location that it sees would replace the history's entry. The hash keeps any from being one.
  return (
    <OwnLocation pathname={menuEntryOf(pathname)?.path ?? pathname} hash="#layout">
      {children}
    </OwnLocation>
  );
}
