import type { ProjectDetail, projectRoutes } from '../../../contract/projects';
import type { Context } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import type { Handlers } from '../../platform/http/handlers';
import { notFound, staleWrite } from '../../platform/refusal';
import { requireChoosable } from '../people';
import { lockProjectFor } from './authorize';
import { listLines } from './budget/queries';
import { replaceBudget } from './budget/replace';
import { createProject, updateProject } from './changes';
import { proposeCode, requireValidCode } from './codes';
import { maySeeBudget, ownerOf, presentLine, presentProject } from './policy';
import { findProject, findReadableProject, listMembers, listProjects, type ProjectRecord } from './queries';
import { ownerOutOfScope } from './refusals';

async function presentDetail({ db, actor }: Context, project: ProjectRecord): Promise<ProjectDetail> {
  const lines = maySeeBudget(actor, project) ? await listLines(db, project.id) : undefined;
  return {
    ...presentProject(actor, project),
    members: await listMembers(db, project.id),
    budget: lines && { lines: lines.map((line) => presentLine(actor, project, line)), total: project.budgetTotal },
  };
}

export const projectHandlers: Handlers<typeof projectRoutes> = {
  async 'GET /projects'({ query, ...context }) {
    const { items, ...rest } = await listProjects(context, query);
    return { items: items.map((project) => presentProject(context.actor, project)), ...rest };
  },

  async 'GET /projects/:id'({ params, ...context }) {
    const project = await findReadableProject(context, params.id);
    if (!project) throw notFound();
    return presentDetail(context, project);
  },

  'GET /projects/code-proposal': async ({ db }) => ({ code: await proposeCode(db) }),

  async 'POST /projects'({ body: { lines, ...fields }, ...context }) {
    const { db, actor } = context;
    await requireValidCode(db, fields.code);
    const owners = await requireChoosable(context, [fields.ownerId], 'ownerId');
    if (!owners.every((owner) => reaches(actor, 'projects.create', ownerOf({ owner })))) throw ownerOutOfScope();
    await requireChoosable(context, fields.memberIds ?? [], 'memberIds');

    const project = await createProject(context, fields);
    if (lines?.length) await replaceBudget(context, project, lines);
    return presentDetail(context, await findProject(db, project.id));
  },

  async 'PATCH /projects/:id'({ params, body: { version, lines, ...fields }, ...context }) {
    const { db } = context;
    const project = await lockProjectFor(context, params.id, 'edit');
    if (project.version !== version) throw staleWrite(await presentDetail(context, project));
    const { code = project.code, ownerId = project.ownerId, memberIds = [] } = fields;
    if (code !== project.code) await requireValidCode(db, code);
    if (ownerId !== project.ownerId) await requireChoosable(context, [ownerId], 'ownerId');
    // Those already on it may stay, whoever edits it and whether or not they still work here.
    await requireChoosable(
      context,
      memberIds.filter((id) => !project.memberIds.includes(id)),
      'memberIds',
    );

    if (lines) await replaceBudget(context, project, lines);
    if (Object.keys(fields).length > 0) await updateProject(context, project, fields);
    return presentDetail(context, await findProject(db, project.id));
  },

  async 'POST /projects/:id/archive'({ params, ...context }) {
    const project = await lockProjectFor(context, params.id, 'archive');
    return presentDetail(context, await updateProject(context, project, { archived: true }, 'archive'));
  },

  async 'POST /projects/:id/restore'({ params, ...context }) {
    const project = await lockProjectFor(context, params.id, 'restore');
    return presentDetail(context, await updateProject(context, project, { archived: false }, 'restore'));
  },
};
