import type { RouteStep } from '@contract/approvals';
import { formatMoney } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';

export interface NamedRouteStep {
  kind: RouteStep['kind'];
  /** The name of the role or person. */
  name?: string;
  from?: string | null;
}

/** A route on one line. */
export function useRouteText(): (steps: NamedRouteStep[]) => string {
  const t = useTranslate();

  function describe({ kind, name, from }: NamedRouteStep): string {
    const who = name ?? t(`routes.kind.${kind}`);
    return from ? `${who} (≥ ${formatMoney(from)})` : who;
  }

  return (steps) => steps.map(describe).join(' → ');
}
