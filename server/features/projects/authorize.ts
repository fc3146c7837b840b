import type { ProjectAction } from '../../../contract/projects';
import type { Context } from '../../platform/access/actor';
import { forbidden, notFound } from '../../platform/refusal';
import { actionsOn } from './policy';
import { lockReadableProject, type ProjectRecord } from './queries';
import { projectArchived, projectNotArchived } from './refusals';

export async function lockProjectFor(context: Context, id: number, action: ProjectAction): Promise<ProjectRecord> {
  const project = await lockReadableProject(context, id);
  if (!project) throw notFound();
  if (actionsOn(context.actor, project).includes(action)) return project;
  // The error names the project's state only to somebody who would be allowed in the other state.
  if (!actionsOn(context.actor, { ...project, archived: !project.archived }).includes(action)) throw forbidden();
  throw project.archived ? projectArchived() : projectNotArchived();
}
