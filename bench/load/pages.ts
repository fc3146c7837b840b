import type { Me } from '../../contract/auth';
import type { Permission } from '../../contract/permissions';
import { todayIn, weekOf } from '../../contract/weeks';
import { approveWeek, decidePayment, recordHours, requestPayment, searchPeople, type User } from './actions';
import type { Read } from './browser';

export interface Page {
  path: string;
  weight: number;
  needs?: Permission;
  /** What it asks of the API as it opens. A browser test holds this equal to what the real page asks. */
  reads(me: Me): (Read | false | undefined)[];
  /** What the user does there, once. */
  act?(user: User): Promise<unknown>;
}

const inbox = (pageSize: number): Read => ['GET /inbox', { query: { pageSize } }];

const toDo = (pageSize: number): Read => ['GET /payments', { query: { view: 'toDo', order: 'asc', pageSize } }];

const tree: Read = ['GET /departments/tree'];

function thisWeek({ id, company }: Me, fresh: boolean): Read {
  const params = { personId: id, day: weekOf(todayIn(company.timeZone)).start };
  return ['GET /hours/:personId/weeks/:day', { params }, { fresh }];
}

/** What surrounds every page: the counts in the menu and on the bell. */
export const shell: Read[] = [inbox(1), toDo(1), ['GET /notifications/unread']];

const inboxReads: Page['reads'] = ({ grants }) => [
  ['GET /inbox'],
  grants['approvals.reassign'] && ['GET /approvals/stuck', { query: { pageSize: 1 } }],
];

export const pages: Page[] = [
  {
    path: '/home',
    weight: 20,
    reads: (me) => [
      inbox(5),
      toDo(5),
      thisWeek(me, false),
      ['GET /payments', { query: { view: 'mine', pageSize: 5 } }],
      ['GET /hours/missing'],
      ['GET /projects', { query: { personId: me.id, archived: 'false', pageSize: 8 } }],
    ],
  },
  { path: '/hours', weight: 25, reads: (me) => [thisWeek(me, true), ['GET /hours/missing']], act: recordHours },
  {
    path: '/people',
    weight: 15,
    reads: () => [['GET /people', { query: { status: 'active' } }], tree],
    act: searchPeople,
  },
  { path: '/projects', weight: 10, reads: () => [['GET /projects', { query: { archived: 'false' } }]] },
  {
    path: '/payments',
    weight: 5,
    reads: () => [['GET /payments']],
    act: requestPayment,
  },
  { path: '/inbox', weight: 12, reads: inboxReads, act: decidePayment },
  { path: '/inbox', weight: 10, needs: 'projects.create', reads: inboxReads, act: approveWeek },
  { path: '/departments', weight: 5, reads: () => [tree] },
  {
    path: '/hours/heatmap',
    weight: 3,
    reads: ({ company }) => [
      tree,
      [
        'GET /hours/heatmap',
        { query: { year: weekOf(todayIn(company.timeZone)).year } },
        { minReloadInterval: 15_000 },
      ],
    ],
  },
  { path: '/admin/audit', weight: 5, needs: 'audit.read', reads: () => [['GET /audit']] },
];

export function readsOf(page: Page, me: Me): Read[] {
  return page.reads(me).filter((read) => read !== false && read !== undefined);
}
