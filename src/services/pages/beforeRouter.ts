/**
 * Listeners that hear of Back and Forward before the router does, and can keep it from hearing. The window calls its
 * listeners in the order in which they were added, so `app.tsx` imports this file before the router exists.
 */
export const beforeRouter = new Set<(event: PopStateEvent) => void>();

window.addEventListener('popstate', (event) => {
  for (const listener of beforeRouter) listener(event);
});
