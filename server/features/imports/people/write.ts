import type { Context } from '../../../platform/access/actor';
import { inChunks } from '../../../platform/chunks';
import { createPeople, lockReadablePeople, type NewPerson, type PersonRecord, updatePerson } from '../../people';
import type { RoleRow } from '../../roles';
import { authorOf } from '../importer';
import type { ReportProgress } from '../plan';
import { changedMeanwhile } from '../refusals';
import type { Place } from './department-plan';

export interface Addition {
  fields: NewPerson;
  place?: Place;
}

export interface Update {
  person: PersonRecord;
  changes: Partial<NewPerson>;
  /** Only if they move. */
  place?: Place;
}

export interface PeopleWrites {
  additions: Addition[];
  updates: Update[];
  role: RoleRow;
}

const peoplePerInsert = 500;

async function lockUnchanged(context: Context, updates: Update[]): Promise<void> {
  const versions = new Map(updates.map(({ person }) => [person.id, person.version]));
  const locked = await lockReadablePeople(context, [...versions.keys()]);
  if (locked.filter(({ id, version }) => versions.get(id) === version).length < updates.length)
    throw changedMeanwhile();
}

/** The places have been created. */
export async function writePeople(
  context: Context,
  { additions, updates, role }: PeopleWrites,
  report: ReportProgress,
): Promise<void> {
  const author = authorOf(context);
  let done = 0;
  function advance(count: number): Promise<void> {
    done += count;
    return report(done / (additions.length + updates.length));
  }

  await lockUnchanged(context, updates);
  for (const { person, changes, place } of updates) {
    await updatePerson(author, person, { ...changes, ...(place && { departmentId: place.id }) }, 'import');
    await advance(1);
  }
  for (const chunk of inChunks(additions, peoplePerInsert)) {
    const drafts = chunk.map(({ fields, place }) => ({ ...fields, departmentId: place?.id ?? null }));
    await createPeople(author, drafts, role);
    await advance(chunk.length);
  }
}
