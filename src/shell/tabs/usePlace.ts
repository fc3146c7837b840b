import { useLayoutEffect, useState } from 'react';
import { findPage } from '@/services/pages/openPages';
import { recoverFocus } from '@/widgets/recoverFocus';

/** Scrolls the window to `top`: now or, after a reload, as the page grows, unless the reader moves first. */
function scrollWhenPossible(frame: HTMLElement, top: number, signal: AbortSignal): void {
  // Reading or setting the position lays the page out at once.
  window.scrollTo({ top });
  if (top === 0 || window.scrollY >= top - 1) return;

  const observer = new ResizeObserver(() => {
    window.scrollTo({ top });
    if (window.scrollY >= top - 1) observer.disconnect();
  });
  observer.observe(frame);
  const stop = (): void => observer.disconnect();
  signal.addEventListener('abort', stop);
  for (const name of ['wheel', 'pointerdown', 'keydown']) window.addEventListener(name, stop, { signal });
}

/** Gives a page back its scroll positions and its focus, which an element loses when it leaves the document. */
export function usePlace(frame: HTMLElement, path: string, isShown: boolean): void {
  const [place] = useState(() => ({ offsets: new Map<Element, ScrollToOptions>(), focused: null as Element | null }));

  useLayoutEffect(() => {
    if (!isShown) return;
    const stop = new AbortController();
    const { signal } = stop;

    for (const [element, offset] of place.offsets) {
      if (element.isConnected) element.scrollTo(offset);
      else place.offsets.delete(element);
    }
    scrollWhenPossible(frame, findPage(path)?.scrollY ?? 0, signal);
    recoverFocus(place.focused);

    function rememberOffset({ target }: Event): void {
      if (target instanceof Element) place.offsets.set(target, { top: target.scrollTop, left: target.scrollLeft });
    }
    function rememberFocus({ target }: Event): void {
      if (target instanceof Element) place.focused = target;
    }
    frame.addEventListener('scroll', rememberOffset, { signal, capture: true, passive: true });
    frame.addEventListener('focusin', rememberFocus, { signal });
    return () => stop.abort();
  }, [frame, path, isShown, place]);
}
