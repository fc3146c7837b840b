import { eq } from 'drizzle-orm';
import type { AuditAction, Snapshot } from '../../../contract/audit';
import type { PersonSummary } from '../../../contract/people';
import type { ProjectFields } from '../../../contract/projects';
import { fold } from '../../../contract/search';
import type { ChangeContext } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { sortKeyOf, spellingsOf } from '../../platform/search-text';
import { readersOf } from './audience';
import { findProject, listMembers, type ProjectRecord } from './queries';
import { refuseProjectViolations } from './refusals';
import { type ProjectRow, projectMembers, projects } from './tables';

type Draft = Omit<ProjectFields, 'lines'>;

export function projectSearchColumnsOf({
  name,
  code,
}: Pick<ProjectRow, 'name' | 'code'>): Pick<ProjectRow, 'sortName' | 'searchText'> {
  return { sortName: sortKeyOf(name, 'thing'), searchText: [...spellingsOf(name, 'thing'), fold(code)].join(' ') };
}

/** With the staff number, by which a reader tells namesakes apart. */
function nameOf({ name, staffNumber }: PersonSummary): string {
  return staffNumber ? `${name} (${staffNumber})` : name;
}

async function snapshotOf(db: Db, project: ProjectRecord): Promise<Snapshot> {
  const { name, code, description, status, archived, startsOn, endsOn } = project;
  const members = await listMembers(db, project.id);
  return {
    ...{ name, code, description, status, archived, startsOn, endsOn },
    owner: nameOf(project.owner),
    ownerId: project.owner.id,
    members: members.map(nameOf),
    memberIds: members.map(({ id }) => id),
  };
}

async function setMembers(db: Db, projectId: number, personIds: number[]): Promise<void> {
  await db.delete(projectMembers).where(eq(projectMembers.projectId, projectId));
  const rows = [...new Set(personIds)].map((personId) => ({ projectId, personId }));
  if (rows.length > 0) await db.insert(projectMembers).values(rows);
}

export async function createProject(
  context: ChangeContext,
  { memberIds = [], ...fields }: Draft,
): Promise<ProjectRecord> {
  const { db } = context;
  const insert = db.insert(projects).values({ ...fields, ...projectSearchColumnsOf(fields) });
  const { id } = only(await insert.returning({ id: projects.id }).catch(refuseProjectViolations));
  await setMembers(db, id, memberIds);

  const project = await findProject(db, id);
  await recordChange(context, {
    action: 'create',
    recordType: 'projects',
    record: project,
    after: await snapshotOf(db, project),
    audience: readersOf(project),
  });
  return project;
}

/** `before` is locked, and the change is authorized. */
export async function updateProject(
  context: ChangeContext,
  before: ProjectRecord,
  { memberIds, ...fields }: Partial<Draft> & { archived?: boolean },
  action: AuditAction = 'update',
): Promise<ProjectRecord> {
  const { db } = context;
  const snapshotBefore = await snapshotOf(db, before);
  await db
    .update(projects)
    .set({ ...fields, ...projectSearchColumnsOf({ ...before, ...fields }), version: before.version + 1 })
    .where(eq(projects.id, before.id))
    .catch(refuseProjectViolations);
  if (memberIds) await setMembers(db, before.id, memberIds);

  const after = await findProject(db, before.id);
  await recordChange(context, {
    action,
    recordType: 'projects',
    record: after,
    before: snapshotBefore,
    after: await snapshotOf(db, after),
    audience: readersOf(before, after),
  });
  return after;
}
