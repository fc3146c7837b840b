import { history } from '@umijs/max';
import { useEffect } from 'react';
import { beforeRouter } from '@/services/pages/beforeRouter';
import styles from './shell.module.css';

/** What the router keeps in each entry of the history, and this file's mark. */
interface Entry {
  idx?: number;
  isSpare?: boolean;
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
  let hasSpare = false;
  let isUndoing = false;

  /** From the app's first entry, Back would leave the site without an event. So a spare entry goes beneath it. */
  function addSpare(): void {
    if (hasSpare || current.entry.idx !== 0 || !document.querySelector('[role="dialog"]')) return;
    hasSpare = true;
    window.history.replaceState({ ...current.entry, isSpare: true }, '');
    window.history.pushState(current.entry, '');
  }

  function onPop(event: PopStateEvent): void {
    const { idx = 0, isSpare = false }: Entry = event.state ?? {};
    const steps = (current.entry.idx ?? 0) - idx + Number(isSpare);
    if (isUndoing) {
      event.stopImmediatePropagation();
      isUndoing = false;
      // Every antd dialog, drawer and picture preview takes Escape as a request to close, and a form then asks first.
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    } else if (steps !== 0 && isDialogOpen()) {
      event.stopImmediatePropagation();
      isUndoing = true;
      window.history.go(steps);
    } else if (isSpare) {
      hasSpare = false;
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
  const observer = new MutationObserver(addSpare);
  observer.observe(document.body, { childList: true });
  window.addEventListener('focusin', addSpare);
  beforeRouter.add(onPop);
  return () => {
    stopListening();
    observer.disconnect();
    window.removeEventListener('focusin', addSpare);
    beforeRouter.delete(onPop);
  };
}

/** While a dialog is open, the browser's Back closes it instead of leaving the page. */
export function useBackClosesDialog(): void {
  useEffect(interceptBack, []);
}
