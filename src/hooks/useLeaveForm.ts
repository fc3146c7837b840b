import { leaveForm } from '@/services/formNavigation';
import { getOpenPages, removePages } from '@/services/pages/openPages';
import { usePagePath } from './usePagePath';

/** Closes a form's page. If its save ends while another page is shown, the reader stays on that one. */
export function useLeaveForm(): (fallbackPath: string) => void {
  const path = usePagePath();
  return (fallbackPath) => (path === getOpenPages().shownPath ? leaveForm(fallbackPath) : removePages([path]));
}
