import { name as nameField, type Reference } from '../../../../contract/fields';
import type { ImportPreview, ProjectChoice } from '../../../../contract/imports';
import { importLimits } from '../../../../contract/limits';
import type { Context } from '../../../platform/access/actor';
import { reaches } from '../../../platform/access/scope';
import { getOrAdd, groupBy } from '../../../platform/maps';
import { codeOrProposal, createProject, listReadableProjects } from '../../projects';
import { readSettings } from '../../settings';
import { nameKey } from '../directory';
import { RowError } from '../findings';
import { authorOf } from '../importer';
import type { PlanOptions } from '../plan';
import type { HoursRow } from '../reader';
import { unknownProject } from '../row-errors';
import { ProjectDrafts, type Target } from './project-drafts';

interface Unknown {
  name: string;
  rows: number;
  canCreate: boolean;
  target: Target | RowError;
}

type Naming = Pick<HoursRow, 'project' | 'projectCode'>;

function labelOf({ project, projectCode }: Naming): string {
  return project && projectCode ? `${project} (${projectCode})` : (project ?? projectCode ?? '');
}

function choiceOf(target: Target | RowError): Reference | 'create' | null {
  if (target instanceof RowError) return null;
  return target.id < 0 ? 'create' : target;
}

/** Tells which project each row means, among those that the importer may see or has chosen to create. */
export class ProjectPlan {
  private readonly byCode: Map<string | undefined, Target>;
  private readonly byName: Map<string, Target[]>;
  private readonly choices: Map<string, ProjectChoice['to']>;
  private readonly known = new Map<string, Target>();
  private readonly unknown = new Map<string, Unknown>();

  static async load(context: Context, options: PlanOptions): Promise<ProjectPlan> {
    const drafts = new ProjectDrafts((await readSettings(context.db)).projectCodePrefix);
    return new ProjectPlan(context, options, await listReadableProjects(context), drafts);
  }

  private constructor(
    private readonly context: Context,
    private readonly options: PlanOptions,
    private readonly projects: Target[],
    private readonly drafts: ProjectDrafts,
  ) {
    this.byCode = new Map(projects.map((project) => [project.code?.toLowerCase(), project]));
    this.byName = groupBy(projects, ({ name }) => nameKey(name));
    this.choices = new Map(options.projects?.map(({ name, to }) => [name, to]));
  }

  locate(row: Naming): Target | RowError {
    const label = labelOf(row);
    const project = this.known.get(label) ?? this.find(row);
    if (project) {
      this.known.set(label, project);
      return project;
    }
    // Spellings that would name one project, once it exists, make one.
    const unknown = getOrAdd(this.unknown, nameKey(label), () => this.decide(label, row));
    unknown.rows += 1;
    return unknown.target;
  }

  listUnknown(): ImportPreview['unknownProjects'] {
    return [...this.unknown.values()].slice(0, importLimits.unknownProjects).map(({ target, ...unknown }) => ({
      ...unknown,
      choice: choiceOf(target),
    }));
  }

  /** The importer owns it. For a command on the server, `workerId` does. */
  async create(target: Target, workerId: number): Promise<void> {
    const author = authorOf(this.context);
    const code = await codeOrProposal(author.db, target.code);
    target.id = (await createProject(author, { name: target.name, code, ownerId: author.actor?.id ?? workerId })).id;
  }

  private find({ project, projectCode }: Naming): Target | undefined {
    const coded = this.byCode.get(projectCode?.toLowerCase()) ?? this.byCode.get(project?.toLowerCase());
    const named = this.byName.get(nameKey(project ?? projectCode ?? '')) ?? [];
    const [only, another] = named.length > 1 ? named.filter(({ archived }) => !archived) : named;
    return coded ?? (another ? undefined : only);
  }

  private decide(label: string, { project, projectCode }: Naming): Unknown {
    const { actor } = this.context;
    const name = project ?? projectCode ?? '';
    const canCreate =
      reaches(actor, 'projects.create', { personId: actor.id }) &&
      nameField.safeParse(name).success &&
      !this.byName.has(nameKey(name)) &&
      this.unknown.size < importLimits.unknownProjects;
    const choice = this.choices.get(label);
    const target =
      canCreate && (choice === 'create' || this.options.createProjects)
        ? this.drafts.draft(name, projectCode)
        : choice && this.projects.find(({ id }) => id === choice);
    return { name: label, rows: 0, canCreate, target: target || unknownProject(label) };
  }
}
