import { departmentLimits } from '../../../../contract/limits';
import type { Actor, ChangeContext, Context } from '../../../platform/access/actor';
import { groupBy } from '../../../platform/maps';
import { formatPath } from '../../department-tree';
import {
  type Chart,
  createDepartment,
  loadChart,
  lockTree,
  mayArrangeUnder,
  tooDeep,
  tooMany,
} from '../../departments';
import { RowError } from '../findings';
import { departmentForbidden, departmentNotUnique } from '../row-errors';

export interface Place {
  /** A negative placeholder until the record has been created. */
  id: number;
  name: string;
  parent?: Place;
  children: Map<string, Place>;
}

function lineageOf(place: Place | undefined): Place[] {
  return place ? [...lineageOf(place.parent), place] : [];
}

export function pathOf(place: Place | undefined): string | null {
  return place ? formatPath(lineageOf(place).map(({ name }) => name)) : null;
}

function descend(from: Place | undefined, names: string[]): Place | undefined {
  return names.reduce((place, name) => place?.children.get(name.toLowerCase()), from);
}

/** The tree as it is, and the departments that a file's paths would add to it. */
export class DepartmentPlan {
  /** Their scope takes in the new departments below their own. */
  readonly actor: Actor & { departmentIds: Set<number> };
  private readonly places = new Map<number, Place>();
  private readonly top = new Map<string, Place>();
  private readonly savedByName: Map<string, Place[]>;
  private readonly needed = new Set<Place>();

  static async load({ db, actor }: Context): Promise<DepartmentPlan> {
    return new DepartmentPlan(actor, await loadChart(db));
  }

  private constructor(actor: Actor, chart: Chart) {
    this.actor = { ...actor, departmentIds: new Set(actor.departmentIds) };
    for (const { id, name } of chart.values()) this.places.set(id, { id, name, children: new Map() });
    for (const place of this.places.values()) {
      place.parent = this.find(chart.get(place.id)?.parentId ?? null);
      (place.parent?.children ?? this.top).set(place.name.toLowerCase(), place);
    }
    this.savedByName = groupBy(this.places.values(), ({ name }) => name.toLowerCase());
  }

  find(id: number | null): Place | undefined {
    return id === null ? undefined : this.places.get(id);
  }

  /** A path may start below the top, if it can lead to only one department or leads to the person's own. */
  locate([first = '', ...below]: string[], current: Place | undefined): Place | RowError {
    const atTop = this.top.get(first.toLowerCase());
    const starts = atTop ? [atTop] : (this.savedByName.get(first.toLowerCase()) ?? []);
    const ends = starts.flatMap((start) => descend(start, below) ?? []);
    if (current && ends.includes(current)) return current;
    if (ends.length === 1) return ends[0] as Place;
    if (starts.length > 1) return departmentNotUnique(first);

    let place = starts[0] ?? this.add(undefined, first);
    for (const name of below) {
      if (place instanceof RowError) break;
      place = descend(place, [name]) ?? this.add(place, name);
    }
    return place;
  }

  /** A new department is created only for a row that is imported. */
  keep(place: Place | undefined): void {
    for (const step of lineageOf(place)) if (step.id < 0) this.needed.add(step);
  }

  newPaths(): string[] {
    return [...this.needed].flatMap((place) => pathOf(place) ?? []);
  }

  async write(context: ChangeContext): Promise<void> {
    if (this.needed.size > 0) await lockTree(context.db);
    for (const place of this.needed) {
      place.id = (await createDepartment(context, { name: place.name, parentId: place.parent?.id })).id;
    }
  }

  private add(parent: Place | undefined, name: string): Place | RowError {
    const place: Place = { id: -this.places.size - 1, name, parent, children: new Map() };
    if (!mayArrangeUnder(this.actor, parent?.id ?? null)) return departmentForbidden(pathOf(place) ?? name);
    if (lineageOf(place).length > departmentLimits.depth) return new RowError('department', tooDeep().text);
    if (this.places.size >= departmentLimits.count) return new RowError('department', tooMany().text);

    this.places.set(place.id, place);
    (parent?.children ?? this.top).set(name.toLowerCase(), place);
    if (parent && this.actor.departmentIds.has(parent.id)) this.actor.departmentIds.add(place.id);
    return place;
  }
}
