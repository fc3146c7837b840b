import { eq } from 'drizzle-orm';
import type { hoursRoutes, TimesheetDetail } from '../../../contract/hours';
import { todayIn, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { runBulkAction } from '../../platform/http/bulk';
import type { Handlers } from '../../platform/http/handlers';
import { forbidden, notFound, requireVersion, staleWrite } from '../../platform/refusal';
import { readSettings } from '../settings';
import { isAnyStale, setEntries } from './entries';
import { readHeatmap } from './heatmap';
import { listRecentWeeks, suggestProjects } from './history';
import { actionsOn, isWriter, mayRead, presentTimesheet, workerOf } from './policy';
import {
  findProjectsOf,
  findTimesheet,
  listEntries,
  lockTimesheets,
  lockWeek,
  selectTimesheets,
  type TimesheetRecord,
} from './queries';
import { weekClosed } from './refusals';
import { timesheets } from './tables';
import { listMissing, listWaiting } from './to-do';
import { takeAction } from './workflow';

interface WeekParams {
  personId: number;
  day: string;
}

async function today(db: Db): Promise<string> {
  return todayIn((await readSettings(db)).timeZone);
}

function requireReadable(context: Context, timesheet: TimesheetRecord | undefined): TimesheetRecord {
  if (!timesheet || !mayRead(context.actor, timesheet)) throw notFound();
  return timesheet;
}

async function readWeek(context: Context, { personId, day }: WeekParams): Promise<TimesheetRecord> {
  return requireReadable(context, await findTimesheet(context, { personId, weekStart: weekOf(day).start }));
}

async function readLockedWeek(context: Context, params: WeekParams): Promise<TimesheetRecord> {
  const { personId, weekStart } = await readWeek(context, params);
  await lockWeek(context.db, { personId, weekStart });
  return readWeek(context, params);
}

async function presentDetail(context: Context, timesheet: TimesheetRecord): Promise<TimesheetDetail> {
  const entries = await listEntries(context.db, timesheet);
  return {
    ...presentTimesheet(context.actor, timesheet),
    entries,
    projects: await findProjectsOf(context.db, entries),
  };
}

async function stale(context: Context, timesheet: TimesheetRecord): Promise<Error> {
  return staleWrite(await presentDetail(context, timesheet));
}

export const hoursHandlers: Handlers<typeof hoursRoutes> = {
  async 'GET /hours/:personId/weeks'({ params, ...context }) {
    const weeks = await listRecentWeeks(context, params.personId, await today(context.db));
    return { items: weeks.map((timesheet) => presentTimesheet(context.actor, timesheet)), total: weeks.length };
  },

  async 'GET /hours/:personId/weeks/:day'({ params, ...context }) {
    const timesheet = await readWeek(context, params);
    const detail = await presentDetail(context, timesheet);
    const isNew = detail.entries.length === 0 && detail.can.includes('edit');
    return isNew ? { ...detail, suggestedProjects: await suggestProjects(context, timesheet) } : detail;
  },

  async 'PATCH /hours/:personId/weeks/:day'({ params, body, ...context }) {
    const timesheet = await readLockedWeek(context, params);
    if (!isWriter(context.actor, workerOf(timesheet))) throw forbidden();
    if (!actionsOn(context.actor, timesheet).includes('edit')) throw weekClosed(timesheet.status);
    const saved = await listEntries(context.db, timesheet);
    if (isAnyStale(saved, body.entries)) throw await stale(context, timesheet);
    return presentDetail(context, await setEntries(context, timesheet, saved, body.entries));
  },

  async 'POST /hours/:personId/weeks/:day/:action'({ params, body, ...context }) {
    const timesheet = await readLockedWeek(context, params);
    if (timesheet.version !== body.version) throw await stale(context, timesheet);
    return presentDetail(context, await takeAction(context, timesheet, params.action, body.comment));
  },

  async 'GET /hours/waiting'({ query, ...context }) {
    const { items, total } = await listWaiting(context, query);
    return { items: items.map((timesheet) => presentTimesheet(context.actor, timesheet)), total };
  },

  async 'POST /hours/bulk'({ body: { action, items }, ...context }) {
    await lockTimesheets(
      context.db,
      items.map(({ id }) => id),
    );
    return runBulkAction(context, items, async (db, { id, version, comment }) => {
      const [found] = await selectTimesheets({ ...context, db }, eq(timesheets.id, id));
      const timesheet = requireReadable(context, found);
      requireVersion(timesheet, version);
      await takeAction({ ...context, db }, timesheet, action, comment);
    });
  },

  async 'GET /hours/missing'(context) {
    return (await listMissing(context)).map((timesheet) => presentTimesheet(context.actor, timesheet));
  },

  async 'GET /hours/heatmap'({ query, ...context }) {
    return readHeatmap(context, query.year ?? weekOf(await today(context.db)).year, query.departmentId);
  },
};
