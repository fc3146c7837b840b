import type { ImportValues } from '../../../../contract/imports';
import type { Context } from '../../../platform/access/actor';
import { forEachYielding } from '../../../platform/chunks';
import { formatPath } from '../../department-tree';
import { type NewPerson, type PersonRecord, presentPerson } from '../../people';
import { findBuiltInRole } from '../../roles';
import { Directory } from '../directory';
import { Findings, RowError } from '../findings';
import { authorOf } from '../importer';
import type { Plan } from '../plan';
import type { NumberedRow, PersonRow, Reading } from '../reader';
import { nameNeeded } from '../row-errors';
import { checkCreate, checkUpdate } from './authorize';
import { DepartmentPlan, type Place, pathOf } from './department-plan';
import { Matcher } from './matching';
import { type PeopleWrites, writePeople } from './write';

const plainFields = ['name', 'staffNumber', 'mobile', 'email', 'title', 'hiredOn', 'grade', 'active'] as const;

function asRead({ department, ...fields }: PersonRow): ImportValues {
  return { ...fields, department: department && formatPath(department) };
}

export async function planPeople(context: Context, reading: Reading<PersonRow>): Promise<Plan> {
  const departments = await DepartmentPlan.load(context);
  const { actor } = departments;
  const matcher = new Matcher(actor, await Directory.load(context), reading.rows);
  const findings = new Findings(reading);
  const writes: PeopleWrites = { additions: [], updates: [], role: await findBuiltInRole(context.db, 'employee') };

  function add({ number, value }: NumberedRow<PersonRow>, place: Place | undefined): RowError | undefined {
    const { name, active, department: _path, ...rest } = value;
    if (name === null) return nameNeeded();
    const fields = { ...rest, name, active: active ?? true, departmentId: place?.id ?? null };
    const rowError = checkCreate(actor, fields, writes.role);
    if (rowError) return rowError;
    writes.additions.push({ fields, place });
    findings.accept(number, 'create', { ...value, department: pathOf(place) });
  }

  function change(
    { number, value }: NumberedRow<PersonRow>,
    person: PersonRecord,
    place: Place | undefined,
  ): RowError | undefined {
    // A value that the importer may not see always counts as changed, or the result would confirm a guess at it.
    const seen = presentPerson(actor, person);
    const changed = plainFields.filter((field) => value[field] !== null && value[field] !== seen[field]);
    const moveTo = place?.id === person.departmentId ? undefined : place;
    const present = departments.find(person.departmentId);
    const values: ImportValues = {
      ...Object.fromEntries(plainFields.map((field) => [field, value[field] ?? seen[field] ?? null])),
      department: pathOf(place ?? present),
    };
    if (changed.length === 0 && !moveTo) return void findings.accept(number, 'keep', values);

    const changes: Partial<NewPerson> = Object.fromEntries(changed.map((field) => [field, value[field]]));
    const rowError = checkUpdate(actor, person, { ...changes, departmentId: moveTo?.id });
    if (rowError) return rowError;
    writes.updates.push({ person, changes, place: moveTo });
    findings.accept(number, 'change', values, {
      ...Object.fromEntries(changed.map((field) => [field, seen[field] ?? null])),
      ...(moveTo && { department: pathOf(present) }),
    });
  }

  function planRow(row: NumberedRow<PersonRow>): RowError | undefined {
    const { number, value } = row;
    const person = matcher.match(value);
    if (person instanceof RowError) return person;
    const repeats = matcher.repeats(value, person);
    if (repeats instanceof RowError) return repeats;
    if (repeats) return void findings.accept(number, 'keep', asRead(value));

    const present = departments.find(person?.departmentId ?? null);
    const place = value.department ? departments.locate(value.department, present) : undefined;
    if (place instanceof RowError) return place;
    const rowError = person ? change(row, person, place) : add(row, place);
    if (rowError) return rowError;
    matcher.claim(row, person);
    departments.keep(place);
  }

  await forEachYielding(reading.rows, (row) => {
    const rowError = planRow(row);
    if (rowError) findings.refuse(row.number, asRead(row.value), rowError);
  });

  return {
    findings,
    newDepartments: departments.newPaths(),
    unknownProjects: [],
    async write(report) {
      await departments.write(authorOf(context));
      await writePeople(context, writes, report);
    },
  };
}
