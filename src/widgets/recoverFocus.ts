/** If nothing has the focus, gives it to `preferred` or, where that is gone too, to the page's heading. */
export function recoverFocus(preferred?: Element | null): void {
  if (document.activeElement !== document.body) return;
  const isThere = preferred instanceof HTMLElement && preferred.isConnected;
  (isThere ? preferred : document.querySelector<HTMLElement>('h1[tabindex]'))?.focus({ preventScroll: true });
}
