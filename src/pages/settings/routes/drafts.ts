import type { ApprovalRoute, RouteStep } from '@contract/approvals';
import type { RoleReference } from '@contract/roles';
import { parseMoney } from '@/components/MoneyInput';
import type { NamedRouteStep } from '@/widgets/approvals/useRouteText';

/** A step as it is being edited. */
export interface DraftStep extends NamedRouteStep {
  /** A stable React key, so that the focus follows a step that is moved. */
  key: number;
  /** The name of the chosen role or person. */
  id?: number;
  from: string | null;
}

export function isBuiltIn({ kind }: DraftStep): boolean {
  return kind === 'handling' || kind === 'heads';
}

export function toDrafts({ steps }: ApprovalRoute, roleName: (role: RoleReference) => string): DraftStep[] {
  return steps.map(({ kind, role, person, from }, key) => ({
    ...{ key, kind, from },
    id: (role ?? person)?.id,
    name: role ? roleName(role) : person?.name,
  }));
}

/** MoneyInput gives an exact decimal for an amount, and any other text as it is. */
export function isFigure(value: string): boolean {
  return parseMoney(value) === value;
}

function toStep({ kind, id, from }: DraftStep): RouteStep | undefined {
  if (kind === 'handling' || kind === 'heads') return { kind };
  if (id === undefined || (from !== null && !isFigure(from))) return undefined;
  return kind === 'role' ? { kind, roleId: id, from } : { kind, personId: id, from };
}

/** Undefined while a step is unfinished. */
export function toSteps(drafts: DraftStep[]): RouteStep[] | undefined {
  const steps = drafts.map(toStep);
  return steps.every((step) => step !== undefined) ? steps : undefined;
}
