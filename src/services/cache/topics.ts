import type { Api } from '@contract/index';
import type { Topic } from '@contract/topics';

/** What can go stale. The server announces its own topics. Only this browser's writes change the other three. */
export type CacheTopic = Topic | 'favourites' | 'preferences' | 'schemas';

/** These are POSTs only for the sake of their body, and change nothing. */
const readingPosts = [
  'POST /approval-routes/:type/example',
  'POST /imports/:id/preview',
  'POST /sources/:source/tables/:table/query',
  'POST /sources/:source/tables/:table/count',
] as const satisfies (keyof Api)[];

type JsonRoute = { [Route in keyof Api]: Api[Route]['reply'] extends string ? never : Route }[keyof Api];

export type ReadRoute = Extract<JsonRoute, `GET ${string}`> | (typeof readingPosts)[number];

type WriteRoute = Exclude<JsonRoute, ReadRoute>;

/** The first segment of a route's path: `people` for `GET /people/:id`. */
type ResourceOf<Route> = Route extends `${string} /${infer Path}`
  ? Path extends `${infer Resource}/${string}`
    ? Resource
    : Path
  : never;

/**
 * A route takes its own entry, or else its resource's. A resource that is named after a topic needs an entry only if
 * it involves other topics too. Any other resource must have one.
 */
type TopicTable<Route extends string> = Record<Exclude<ResourceOf<Route>, Topic>, readonly CacheTopic[]> &
  Partial<Record<Route | ResourceOf<Route>, readonly CacheTopic[]>>;

const organisation = ['people', 'departments'] as const;
const approvers = [...organisation, 'delegations', 'approvalRoutes'] as const;
const requests = ['payments', 'timesheets', 'inbox'] as const;

/** What each reply depends on. */
const reads: TopicTable<ReadRoute> = {
  'approval-routes': ['approvalRoutes'],
  'POST /approval-routes/:type/example': organisation,
  approvals: [...requests, ...approvers],
  'GET /approvals/stuck': ['inbox', ...organisation],
  delegations: ['delegations', 'people'],
  departments: organisation,
  handover: [],
  health: [],
  hours: ['timesheets', 'projects', ...organisation],
  'GET /hours/missing': ['timesheets'],
  'GET /hours/heatmap': ['timesheets', ...organisation],
  // A requester who moves can come into the reach of other people's permissions, while their step stays as it is.
  inbox: ['inbox', ...organisation],
  mail: ['mailFailures'],
  'GET /notifications/preferences': ['preferences'],
  payments: ['payments', 'projects', ...organisation],
  'GET /payments/:id': ['payments', ...approvers],
  'GET /payments/chain': approvers,
  people: organisation,
  projects: ['projects', 'budgetLines', ...organisation],
  'GET /projects/code-proposal': [],
  roles: ['roles', 'people'],
  setup: ['settings', 'people', 'projects'],
  'sms-failures': ['smsFailures'],
  sources: ['sourceRows'],
  'GET /sources': ['schemas'],
  'GET /sources/:source/schema': ['schemas'],
  'GET /sources/:source/tables/:table/favourites': ['favourites'],
};

/** What each write makes stale, besides the audit log. */
const writes: TopicTable<WriteRoute> = {
  'approval-routes': ['approvalRoutes', 'inbox'],
  approvals: requests,
  'budget-lines': ['budgetLines'],
  delegations: ['delegations', ...requests],
  files: [],
  hours: ['timesheets', 'inbox'],
  'PATCH /hours/:personId/weeks/:day': ['timesheets'],
  inbox: [...requests, 'budgetLines'],
  login: [],
  logout: [],
  mail: ['mailFailures'],
  'PATCH /notifications/preferences': ['preferences'],
  payments: ['payments', 'inbox', 'budgetLines'],
  roles: ['me'],
  send: [],
  settings: ['me'],
  setup: ['settings', 'smsFailures'],
  sources: ['sourceRows'],
  'POST /sources/:source/tables/:table/favourites': ['favourites'],
  'DELETE /sources/:source/tables/:table/favourites/:id': ['favourites'],
};

function lookUp(table: Partial<Record<string, readonly CacheTopic[]>>, route: keyof Api): readonly CacheTopic[] {
  const resource = route.split('/')[1] as Topic;
  return table[route] ?? table[resource] ?? [resource];
}

export function topicsReadBy(route: ReadRoute): readonly CacheTopic[] {
  return lookUp(reads, route);
}

export function topicsChangedBy(route: keyof Api): readonly CacheTopic[] {
  if (route.startsWith('GET ') || readingPosts.some((read) => read === route)) return [];
  const topics = lookUp(writes, route);
  return topics.length > 0 ? [...topics, 'audit'] : [];
}
