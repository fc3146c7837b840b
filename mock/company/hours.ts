import type { TimesheetStatus } from '../../contract/choices';
import { addDays, weekOf } from '../../contract/weeks';
import type { timeEntries, timesheets } from '../../server/features/hours';
import { demoAccounts } from './accounts';
import { isPublicHoliday } from './holidays';
import type { DemoPerson } from './people';
import type { DemoProject } from './projects';
import { between, chance, pick, random } from './random';
import type { Vocabulary } from './vocabulary';
import { generateWorkload, type Workload } from './workload';

type DemoEntry = typeof timeEntries.$inferSelect;
type DemoTimesheet = Omit<typeof timesheets.$inferSelect, 'id'>;

export interface DemoWeek {
  timesheet: DemoTimesheet;
  entries: DemoEntry[];
}

export interface CalendarWeek {
  start: string;
  /** 0 for this week, 1 for the last. */
  age: number;
  /** Those that are over and weren't a public holiday. Monday is weekday 0. */
  days: { day: string; weekday: number }[];
}

export interface DemoWorker extends DemoPerson {
  projects: DemoProject[];
  teamOvertime: Workload;
  approverId: number | null;
  vocabulary: Vocabulary;
}

/** The weeks of last year, and of this one so far. */
export function generateCalendar(today: string): CalendarWeek[] {
  const thisWeek = weekOf(today);
  const starts: string[] = [];
  for (let { start } = thisWeek; weekOf(start).year >= thisWeek.year - 1; start = addDays(start, -7))
    starts.push(start);
  return starts
    .map((start, age) => ({
      start,
      age,
      days: Array.from({ length: 7 }, (_, weekday) => ({ day: addDays(start, weekday), weekday })).filter(
        ({ day }) => day < today && !isPublicHoliday(day),
      ),
    }))
    .reverse();
}

function inHalfHours(hours: number): number {
  return Math.round(hours * 2) * 30;
}

/** A long week spills into the weekend. Most days go to one project, and some are shared with a second. */
function generateEntries(worker: DemoWorker, { days }: CalendarWeek, hours: number): DemoEntry[] {
  const dayCount = 5 + Number(hours > 56) + Number(hours > 74);
  const entries: DemoEntry[] = [];
  for (const { day, weekday } of days) {
    if (weekday >= dayCount || day < worker.hiredOn || chance(0.015)) continue;
    const add = ({ id }: DemoProject, minutes: number): number =>
      entries.push({
        personId: worker.id,
        day,
        projectId: id,
        version: 1,
        minutes,
        note: chance(0.03) ? pick(worker.vocabulary.notes) : null,
      });

    const running = worker.projects.filter(({ endsOn }) => day <= endsOn);
    const [main, other] = [pick(running), pick(running)];
    const total = inHalfHours(hours / dayCount + between(-0.5, 0.5));
    const shared = other !== main && chance(0.35) ? inHalfHours(between(1, 3)) : 0;
    add(main, total - shared);
    if (shared > 0) add(other, shared);
  }
  return entries;
}

function isDemoAccount({ id }: DemoPerson): boolean {
  return id <= demoAccounts.length;
}

function generateStatus(worker: DemoWorker, { age }: CalendarWeek): TimesheetStatus {
  if (age === 0) return 'open';
  if (worker.approverId === null || (age === 1 && isDemoAccount(worker))) return 'submitted';
  if (age > 2 || isDemoAccount(worker) || chance(age === 1 ? 0.25 : 0.8)) return 'approved';
  return chance(0.7) ? 'submitted' : pick(['open', 'returned'] as const);
}

function generateWeek(worker: DemoWorker, week: CalendarWeek, entries: DemoEntry[]): DemoWeek {
  const status = generateStatus(worker, week);
  const timesheet = {
    version: 1,
    personId: worker.id,
    weekStart: week.start,
    status,
    minutes: entries.reduce((sum, { minutes }) => sum + minutes, 0),
    comment: status === 'returned' ? pick(worker.vocabulary.weekReturnReasons) : null,
    decidedById: status === 'approved' || status === 'returned' ? worker.approverId : null,
  };
  return { timesheet, entries };
}

/** A week of leave is handed in empty. The demo's employee has forgotten the week before last. */
export function generateWeeks(worker: DemoWorker, calendar: CalendarWeek[]): DemoWeek[] {
  const workload = generateWorkload(worker, worker.teamOvertime);
  const weeksSinceLeaving = worker.active ? 0 : random.integer(3, calendar.length - 10);
  const forgottenAge = isDemoAccount(worker) && worker.role === 'employee' ? 2 : undefined;
  const firstWeekStart = weekOf(worker.hiredOn).start;

  let wasOnLeave = false;
  return calendar.flatMap((week, index) => {
    if (week.start < firstWeekStart || week.age < weeksSinceLeaving || week.age === forgottenAge) return [];
    const hours = workload[index] ?? 0;
    const mayTakeLeave = hours < 50 && !(isDemoAccount(worker) && week.age < 4);
    wasOnLeave = mayTakeLeave && chance(wasOnLeave ? 0.35 : 0.025);
    return generateWeek(worker, week, wasOnLeave ? [] : generateEntries(worker, week, hours));
  });
}
