import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

/** Names, from inside, the drawer that holds the menu on a phone. The layout has no prop for that. */
export function DrawerName(): ReactElement {
  const name = useTranslate()('shell.menu');
  return <span ref={(element) => element?.closest('[role="dialog"]')?.setAttribute('aria-label', name)} />;
}
