import type { ImportValues } from '../../../../contract/imports';
import { weekOf } from '../../../../contract/weeks';
import type { Actor, Context } from '../../../platform/access/actor';
import { reaches } from '../../../platform/access/scope';
import { forEachYielding, inChunks } from '../../../platform/chunks';
import type { Db } from '../../../platform/database/open';
import { getOrAdd } from '../../../platform/maps';
import { findWeeks, type SavedWeek, type WeekWrite, writeWeeks } from '../../hours';
import { ownerOf, type PersonRecord } from '../../people';
import { Directory } from '../directory';
import { Findings, RowError } from '../findings';
import { authorOf } from '../importer';
import type { Plan, PlanOptions } from '../plan';
import type { HoursRow, NumberedRow, Reading } from '../reader';
import { changedMeanwhile } from '../refusals';
import { nameNotUnique, unknownWorker } from '../row-errors';
import type { Target } from './project-drafts';
import { ProjectPlan } from './project-plan';
import { type Cell, joinNotes, outcomeOf, validateWeek, type WeekDraft } from './weeks';

interface PlacedRow {
  row: NumberedRow<HoursRow>;
  place: { person: PersonRecord; cell: Cell } | RowError;
}

const weeksPerQuery = 500;

function findWorker(actor: Actor, directory: Directory, row: HoursRow): PersonRecord | RowError {
  const isTheirs = (person: PersonRecord): boolean => reaches(actor, 'hours.write', ownerOf(person));
  const match = directory.identify(row);
  if (match?.isAnother) return unknownWorker(row);
  const person = match?.person ?? directory.onlyOneNamed(row);
  if (person) return isTheirs(person) ? person : unknownWorker(row);
  const namesakes = directory.named(row);
  return namesakes.length > 1 && namesakes.some(isTheirs) ? nameNotUnique(row.name) : unknownWorker(row);
}

/** Sums the rows into cells, and gathers these by week. */
async function gather(
  context: Context,
  rows: NumberedRow<HoursRow>[],
  projects: ProjectPlan,
): Promise<{ placed: PlacedRow[]; weeks: WeekDraft[] }> {
  const directory = await Directory.load(context);
  const workers = new Map<string, PersonRecord | RowError>();
  const weekStarts = new Map<string, string>();
  const weeks = new Map<string, WeekDraft>();
  const cells = new Map<string, Cell>();

  function placeOf(row: HoursRow): PlacedRow['place'] {
    const { staffNumber, mobile, email, name, date: day } = row;
    const matchKeys = [staffNumber, mobile, email, name].join('\n');
    const person = getOrAdd(workers, matchKeys, () => findWorker(context.actor, directory, row));
    if (person instanceof RowError) return person;
    const project = projects.locate(row);
    if (project instanceof RowError) return project;

    const cell = getOrAdd(cells, `${person.id} ${day} ${project.id}`, () => {
      const weekStart = getOrAdd(weekStarts, day, () => weekOf(day).start);
      const blank = { project, day, minutes: 0, note: null };
      getOrAdd(weeks, `${person.id} ${weekStart}`, () => ({ person, weekStart, cells: [] })).cells.push(blank);
      return blank;
    });
    cell.minutes += row.minutes;
    cell.note = joinNotes(cell.note, row.note);
    return { person, cell };
  }

  const placed: PlacedRow[] = [];
  await forEachYielding(rows, (row) => placed.push({ row, place: placeOf(row.value) }));
  return { placed, weeks: [...weeks.values()] };
}

async function judgeWeeks(db: Db, drafts: WeekDraft[]): Promise<WeekWrite[]> {
  const writes: WeekWrite[] = [];
  for (const chunk of inChunks(drafts, weeksPerQuery)) {
    const keys = chunk.map(({ person, weekStart }) => ({ personId: person.id, weekStart }));
    const saved = await findWeeks(db, keys);
    writes.push(...chunk.map((draft, index) => validateWeek(draft, saved[index] as SavedWeek)));
  }
  return writes.filter(({ entries }) => entries.length > 0);
}

/** A change shows the cell's sum, as that is what replaces the saved hours. */
function accept(findings: Findings, { number, value }: NumberedRow<HoursRow>, person: PersonRecord, cell: Cell): void {
  const { day, project, minutes, note, replaces } = cell;
  const values: ImportValues = { name: person.name, staffNumber: person.staffNumber, date: day, project: project.name };
  const outcome = outcomeOf(cell);
  if (outcome === 'change') {
    const before = {
      ...(replaces?.minutes !== minutes && { duration: replaces?.minutes }),
      ...(replaces?.note !== note && { note: replaces?.note }),
    };
    findings.accept(number, outcome, { ...values, duration: minutes, note }, before);
  } else {
    findings.accept(number, outcome, { ...values, duration: value.minutes, note: value.note });
  }
}

function noteOutcome(findings: Findings, { row, place }: PlacedRow): void {
  const { minutes: duration, ...asRead } = row.value;
  if (place instanceof RowError) findings.refuse(row.number, { ...asRead, duration }, place);
  else if (place.cell.rowError) findings.refuse(row.number, { ...asRead, duration }, place.cell.rowError);
  else accept(findings, row, place.person, place.cell);
}

export async function planHours(context: Context, reading: Reading<HoursRow>, options: PlanOptions): Promise<Plan> {
  const projects = await ProjectPlan.load(context, options);
  const { placed, weeks } = await gather(context, reading.rows, projects);
  const writes = await judgeWeeks(context.db, weeks);
  const findings = new Findings(reading);
  await forEachYielding(placed, (row) => noteOutcome(findings, row));

  async function createProjectsOf({ person, entries }: WeekWrite): Promise<void> {
    for (const { project } of entries) if (project.id < 0) await projects.create(project as Target, person.id);
  }

  return {
    findings,
    newDepartments: [],
    unknownProjects: projects.listUnknown(),
    async write(report) {
      const chunks = inChunks(writes, weeksPerQuery);
      for (const [index, chunk] of chunks.entries()) {
        for (const week of chunk) await createProjectsOf(week);
        if (!(await writeWeeks(authorOf(context), chunk))) throw changedMeanwhile();
        await report((index + 1) / chunks.length);
      }
    },
  };
}
