import { eq } from 'drizzle-orm';
import { formatHours } from '../../../contract/durations';
import { weekOf } from '../../../contract/weeks';
import { msg } from '../../../locales/message';
import { foundBy, only } from '../../platform/database/sql';
import type { ApprovalType } from '../approvals';
import { isEditable, mayRead } from './policy';
import { lockTimesheets, selectTimesheets } from './queries';
import { nameOfWeek } from './record';
import { timesheets } from './tables';
import { hoursIn, takeAction } from './workflow';

export const timesheetApprovals: ApprovalType = {
  name: 'timesheets',
  readPermission: 'hours.read',
  fallbackPermission: 'hours.fallback',
  heads: 'nearest',
  decisions: ['approve', 'return'],
  lock: lockTimesheets,

  async summarise(context, ids) {
    const found = await selectTimesheets(context, foundBy(timesheets.id, ids));
    return found
      .filter((timesheet) => mayRead(context.actor, timesheet))
      .map(({ id, person, weekStart, minutes, status }) => {
        const { year, week, start, end } = weekOf(weekStart);
        return {
          recordId: id,
          name: nameOfWeek(person.name, weekStart),
          link: `/hours?week=${weekStart}&personId=${person.id}`,
          title: msg('hours.summary.title', { week, year }),
          figure: msg('hours.summary.figure', { hours: formatHours(minutes) }),
          details: msg('hours.summary.details', { start, end }),
          warnings: [],
          requester: person,
          isPrivate: false,
          nextAmount: isEditable(status) ? hoursIn(minutes) : null,
        };
      });
  },

  async act(context, id, action, comment) {
    const timesheet = only(await selectTimesheets(context, eq(timesheets.id, id)));
    await takeAction(context, timesheet, action === 'return' ? action : 'approve', comment);
  },
};
