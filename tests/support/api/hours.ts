import type { TimesheetTransition } from '../../../contract/choices';
import type { EntryChange, TimesheetDetail } from '../../../contract/hours';
import { addDepartment, addPerson, type TestPerson } from './builders';
import { as } from './client';
import { dataOf } from './payments';

export type HoursScene = Awaited<ReturnType<typeof addHoursScene>>;

/** Of week 10 of 2026. */
export const monday = '2026-03-02';
export const tuesday = '2026-03-03';

export function weekPath({ id }: { id: number }, day = monday) {
  return `/hours/${id}/weeks/${day}`;
}

export function entry(projectId: number, day: string, hours: number, more: Partial<EntryChange> = {}) {
  return { projectId, day, minutes: hours * 60, version: null, ...more };
}

/** Into the person's own week, which is that of the first entry. */
export function save(person: TestPerson, ...entries: EntryChange[]) {
  return as(person).patch(weekPath(person, entries[0]?.day), { entries });
}

export async function readWeek(person: TestPerson, day = monday): Promise<TimesheetDetail> {
  return dataOf(await as(person).get(weekPath(person, day)));
}

/** It comes with a comment, which serves as a reason. */
export function act(
  by: TestPerson,
  action: TimesheetTransition,
  { person, week, version }: TimesheetDetail,
  body = {},
) {
  return as(by).post(`${weekPath(person, week.start)}/${action}`, { version, comment: 'Noted', ...body });
}

export async function submitted(person: TestPerson, day = monday): Promise<TimesheetDetail> {
  return dataOf(await act(person, 'submit', await readWeek(person, day)));
}

/** The worker and a colleague are in the Lead's team, below the Chief. The outsider is in another team. */
export async function addHoursScene() {
  const company = await addDepartment('Company');
  const [team, otherTeam] = [await addDepartment('Team', company), await addDepartment('Other team', company)];
  const people = {
    admin: await addPerson({ name: 'Admin', roles: ['administrator'], department: company }),
    chief: await addPerson({ name: 'Chief', roles: ['departmentHead'], department: company, heads: company }),
    lead: await addPerson({ name: 'Lead', roles: ['departmentHead'], department: team, heads: team }),
    worker: await addPerson({ name: 'Worker', department: team }),
    colleague: await addPerson({ name: 'Colleague', department: team }),
    outsider: await addPerson({ name: 'Outsider', department: otherTeam }),
  };

  async function addProject(name: string, members = Object.values(people)): Promise<number> {
    const memberIds = members.map(({ id }) => id);
    const fields = { name, code: `custom_${name.toLowerCase()}`, ownerId: people.admin.id, memberIds };
    return dataOf(await as(people.admin).post('/projects', fields)).id;
  }

  return {
    ...people,
    company,
    team,
    otherTeam,
    addProject,
    atlas: await addProject('Atlas'),
    beacon: await addProject('Beacon'),
  };
}
