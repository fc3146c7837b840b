import type { BudgetLineFields } from '../../../../contract/budgets';
import type { Context } from '../../../platform/access/actor';
import { toCents } from '../../../platform/money';
import { fieldForbidden } from '../../../platform/refusal';
import { readSettings, strictRefusal } from '../../settings';
import { actionsOn } from '../policy';
import type { ProjectRecord } from '../queries';
import { lineLocked, secondPersonNeeded } from '../refusals';
import type { BudgetLineRow } from '../tables';
import { type LineRecord, listLines } from './queries';

interface LineChange {
  /** None for a new line. */
  line?: BudgetLineRow;
  /** None for a deletion. */
  fields?: Partial<BudgetLineFields>;
  /** The form field at which an error is shown. */
  field: string;
}

/** The fields that a line stores for the two-person controls. */
export type LockColumns = Partial<Pick<BudgetLineRow, 'lockedById' | 'raisedAlone'>>;

/** A project's budget before a save, with the rules for its locked lines. The actor may edit it. */
export class LockedBudget {
  static async load({ db, actor }: Context, project: ProjectRecord): Promise<LockedBudget> {
    const [lines, { strictControls }] = [await listLines(db, project.id), await readSettings(db)];
    return new LockedBudget(lines, actor.id, actionsOn(actor, project).includes('lockBudget'), strictControls);
  }

  private constructor(
    readonly lines: LineRecord[],
    private readonly actorId: number,
    private readonly mayLock: boolean,
    private readonly isStrict: boolean,
  ) {}

  /** Refuses the change, or gives what to store with it. */
  authorize({ line, fields, field }: LineChange): LockColumns {
    if (line?.locked && !this.mayLock) throw lineLocked(field, line.title);
    if (fields?.locked && !this.mayLock) throw fieldForbidden(field);

    const adds = fields?.amount !== undefined && toCents(fields.amount) > toCents(line?.amount ?? '0.00');
    // Otherwise whoever set a lock could take it off, and then add.
    const unlocks = Boolean(line?.locked) && (!fields || fields.locked === false);
    const isAlone = !this.hasSecondPerson(line);
    if (isAlone && this.isStrict && (adds || unlocks)) throw strictRefusal(field, secondPersonNeeded);
    return {
      ...((isAlone || this.wasUnlockedAlone()) && adds && { raisedAlone: true }),
      ...(unlocks && !isAlone && { lockedById: null }),
      ...(fields?.locked && !line?.locked && { lockedById: this.actorId }),
    };
  }

  /** A line remembers who locked it until a second person unlocks it. */
  private wasUnlockedAlone(): boolean {
    return this.lines.some(({ locked, lockedById }) => !locked && lockedById === this.actorId);
  }

  /** A lock on one line stands for the whole budget, or a new line would get round it. */
  private hasSecondPerson(line: BudgetLineRow | undefined): boolean {
    const locked = line?.locked ? [line] : this.lines.filter((other) => other.locked);
    return locked.length === 0 || (this.mayLock && locked.some(({ lockedById }) => lockedById !== this.actorId));
  }
}
