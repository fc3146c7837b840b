import { eq } from 'drizzle-orm';
import type { hoursRoutes, TimesheetDetail } from '../../../contract/hours';
import { todayIn, weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { eachByItself } from '../../platform/http/bulk';
import type { Handlers } from '../../platform/http/handlers';
import { forbidden, notFound, requireVersion, staleWrite } from '../../platform/refusal';
import { loadChart } from '../departments';
import { readSettings } from '../settings';
import { isAnyStale, setEntries } from './entries';
import { readHeatmap } from './heatmap';
import { actionsOn, type Desk, isWriter, mayRead, presentTimesheet, workerOf } from './policy';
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

async function openDesk({ db, actor }: Context): Promise<Desk> {
  return { db, actor, chart: await loadChart(db) };
}

async function today(db: Db): Promise<string> {
  return todayIn((await readSettings(db)).timeZone);
}

function requireReadable(desk: Desk, timesheet: TimesheetRecord | undefined): TimesheetRecord {
  if (!timesheet || !mayRead(desk, timesheet)) throw notFound();
  return timesheet;
}

async function readWeek(desk: Desk, { personId, day }: WeekParams): Promise<TimesheetRecord> {
  return requireReadable(desk, await findTimesheet(desk.db, { personId, weekStart: weekOf(day).start }));
}

async function readLockedWeek(desk: Desk, params: WeekParams): Promise<TimesheetRecord> {
  const { personId, weekStart } = await readWeek(desk, params);
  await lockWeek(desk.db, { personId, weekStart });
  return readWeek(desk, params);
}

async function presentDetail(desk: Desk, timesheet: TimesheetRecord): Promise<TimesheetDetail> {
  const entries = await listEntries(desk.db, timesheet);
  return { ...presentTimesheet(desk, timesheet), entries, projects: await findProjectsOf(desk.db, entries) };
}

async function stale(desk: Desk, timesheet: TimesheetRecord): Promise<Error> {
  return staleWrite(await presentDetail(desk, timesheet));
}

export const hoursHandlers: Handlers<typeof hoursRoutes> = {
  async 'GET /hours/:personId/weeks/:day'({ params, ...context }) {
    const desk = await openDesk(context);
    return presentDetail(desk, await readWeek(desk, params));
  },

  async 'PATCH /hours/:personId/weeks/:day'({ params, body, ...context }) {
    const desk = await openDesk(context);
    const timesheet = await readLockedWeek(desk, params);
    if (!isWriter(desk, workerOf(timesheet))) throw forbidden();
    if (!actionsOn(desk, timesheet).includes('edit')) throw weekClosed(timesheet.status);
    const saved = await listEntries(desk.db, timesheet);
    if (isAnyStale(saved, body.entries)) throw await stale(desk, timesheet);
    return presentDetail(desk, await setEntries(desk, timesheet, saved, body.entries));
  },

  async 'POST /hours/:personId/weeks/:day/:action'({ params, body, ...context }) {
    const desk = await openDesk(context);
    const timesheet = await readLockedWeek(desk, params);
    if (timesheet.version !== body.version) throw await stale(desk, timesheet);
    return presentDetail(desk, await takeAction(desk, timesheet, params.action, body.comment));
  },

  async 'GET /hours/waiting'({ query, ...context }) {
    const desk = await openDesk(context);
    const { items, total } = await listWaiting(desk, query);
    return { items: items.map((timesheet) => presentTimesheet(desk, timesheet)), total };
  },

  async 'POST /hours/bulk'({ body: { action, items }, ...context }) {
    const desk = await openDesk(context);
    await lockTimesheets(
      desk.db,
      items.map(({ id }) => id),
    );
    return eachByItself(context, items, async (db, { id, version, comment }) => {
      const [found] = await selectTimesheets(db, eq(timesheets.id, id));
      const timesheet = requireReadable(desk, found);
      requireVersion(timesheet, version);
      await takeAction({ ...desk, db }, timesheet, action, comment);
    });
  },

  async 'GET /hours/missing'(context) {
    const desk = await openDesk(context);
    return (await listMissing(desk, await today(desk.db))).map((timesheet) => presentTimesheet(desk, timesheet));
  },

  async 'GET /hours/heatmap'({ query, ...context }) {
    return readHeatmap(context, query.year ?? weekOf(await today(context.db)).year, query.departmentId);
  },
};
