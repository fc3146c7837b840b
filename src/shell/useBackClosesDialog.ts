import { history } from '@umijs/max';
import { useEffect } from 'react';
import { beforeRouter } from '@/services/pages/beforeRouter';
import styles from './shell.module.css';

/** What the router keeps in each entry of the history, and this file's mark. */
interface Entry {
  idx?: number;
  isExtra?: boolean;
}

/** Counts neither one that is fading out nor the sign-in dialog, which can't be closed. */
function isDialogOpen(): boolean {
  return [...document.querySelectorAll('[role="dialog"]')].some(
    (dialog) => dialog.getClientRects().length > 0 && !dialog.closest(`[class*="-leave"], .${styles.cover}`),
  );
}

function interceptBack(): () => void {
  const read = (): { entry: Entry; url: string } => ({ entry: window.history.state ?? {}, url: location.href });
  let current = read();
  let hasExtra = false;
  let isUndoing = false;

  /** From the app's first entry, Back would leave the site without an event. So an extra entry goes beneath it. */
  function addExtraEntry(): void {
    if (hasExtra || current.entry.idx !== 0 || !document.querySelector('[role="dialog"]')) return;
    hasExtra = true;
    window.history.replaceState({ ...current.entry, isExtra: true }, '');
    window.history.pushState(current.entry, '');
  }

  function onPop(event: PopStateEvent): void {
    const { idx = 0, isExtra = false }: Entry = event.state ?? {};
    const steps = (current.entry.idx ?? 0) - idx + Number(isExtra);
    if (isUndoing) {
      event.stopImmediatePropagation();
      isUndoing = false;
      // Every antd dialog, drawer and picture preview takes Escape as a request to close, and a form then asks first.
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    } else if (steps !== 0 && isDialogOpen()) {
      event.stopImmediatePropagation();
      isUndoing = true;
      window.history.go(steps);
    } else if (isExtra) {
      hasExtra = false;
      if (steps > 1) return;
      // The reader meant to go further back. If there is nothing there, this entry stands in for the one above it.
      event.stopImmediatePropagation();
      window.history.replaceState(current.entry, '', current.url);
      window.history.back();
    }
  }

  const stopListening = history.listen(() => {
    current = read();
  });
  // A dialog is added to the body when it first opens. One that was there already takes the focus.
  const observer = new MutationObserver(addExtraEntry);
  observer.observe(document.body, { childList: true });
  window.addEventListener('focusin', addExtraEntry);
  beforeRouter.add(onPop);
  return () => {
    stopListening();
    observer.disconnect();
    window.removeEventListener('focusin', addExtraEntry);
    beforeRouter.delete(onPop);
  };
}

/** While a dialog is open, the browser's Back closes it instead of leaving the page. */
export function useBackClosesDialog(): void {
  useEffect(interceptBack, []);
}
