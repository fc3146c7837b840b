import { eq } from 'drizzle-orm';
import type { ApprovalRoute, RouteStep } from '../../../contract/approvals';
import type { Snapshot } from '../../../contract/audit';
import type { Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { lock } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { requireVersion } from '../../platform/refusal';
import { findPeople, requireChoosable } from '../people';
import { listAllRoles } from '../roles';
import { builtInStepsChanged, unknownRole } from './refusals';
import type { Routing } from './registry';
import { routes } from './tables';

type SavedRoute = typeof routes.$inferSelect;

export function defaultRoute({ handlingPermission }: Routing): RouteStep[] {
  return handlingPermission ? [{ kind: 'handling' }, { kind: 'heads' }] : [{ kind: 'heads' }];
}

export async function readRoute(db: Db, routing: Routing): Promise<SavedRoute> {
  const [saved] = await db.select().from(routes).where(eq(routes.type, routing.name));
  return saved ?? { type: routing.name, version: 1, steps: defaultRoute(routing) };
}

function peopleIn(steps: RouteStep[]): number[] {
  return steps.flatMap((step) => (step.kind === 'person' ? step.personId : []));
}

export async function presentRoute(db: Db, route: SavedRoute): Promise<ApprovalRoute> {
  const [roles, named] = [await listAllRoles(db), await findPeople(db, peopleIn(route.steps))];
  const steps = route.steps.map((step) => ({
    kind: step.kind,
    role: (step.kind === 'role' && roles.find(({ id }) => id === step.roleId)) || null,
    person: (step.kind === 'person' && named.find(({ id }) => id === step.personId)) || null,
    from: 'from' in step ? step.from : null,
  }));
  return { ...route, steps };
}

/** A route can only add to its type's controls. */
export async function checkRoute(context: Context, routing: Routing, steps: RouteStep[]): Promise<void> {
  const kindsOf = (route: RouteStep[]): string => route.map(({ kind }) => kind).join();
  const builtIn = steps.filter(({ kind }) => kind === 'handling' || kind === 'heads');
  if (kindsOf(builtIn) !== kindsOf(defaultRoute(routing)) || steps.findIndex(({ kind }) => kind === 'handling') > 0)
    throw builtInStepsChanged();

  const roles = await listAllRoles(context.db);
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'person') await requireChoosable(context, [step.personId], `steps.${index}.personId`);
    if (step.kind === 'role' && !roles.some(({ id }) => id === step.roleId)) throw unknownRole(`steps.${index}.roleId`);
  }
}

function snapshotOf({ steps }: ApprovalRoute): Snapshot {
  return {
    steps: steps.map(({ kind, role, person, from }) => ({
      kind,
      id: (role ?? person)?.id,
      name: (role ?? person)?.name,
      from,
    })),
  };
}

export async function updateRoute(
  context: Context,
  routing: Routing,
  { version, steps }: Omit<SavedRoute, 'type'>,
): Promise<ApprovalRoute> {
  const { db } = context;
  await lock(db, 'approval routes');
  const old = await readRoute(db, routing);
  const before = await presentRoute(db, old);
  requireVersion(before, version);
  await checkRoute(context, routing, steps);

  const saved = { type: routing.name, version: version + 1, steps };
  await db.insert(routes).values(saved).onConflictDoUpdate({ target: routes.type, set: saved });
  const after = await presentRoute(db, saved);
  await recordChange(context, {
    action: 'update',
    recordType: 'approvalRoutes',
    record: { id: routing.name, name: routing.name },
    before: snapshotOf(before),
    after: snapshotOf(after),
    audience: { permissions: ['settings.manage'] },
  });
  await announce(db, 'me', { personIds: peopleIn([...old.steps, ...steps]) });
  return after;
}
