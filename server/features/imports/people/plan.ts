import type { ImportValues } from '../../../../contract/imports';
import type { Context } from '../../../platform/access/actor';
import { eachInTurns } from '../../../platform/chunks';
import { formatPath } from '../../department-tree';
import { type NewPerson, type PersonRecord, presentPerson } from '../../people';
import { findBuiltInRole } from '../../roles';
import { Directory } from '../directory';
import { Findings, Objection } from '../findings';
import { authorOf } from '../importer';
import { nameNeeded } from '../objections';
import type { Plan } from '../plan';
import type { NumberedRow, PersonRow, Reading } from '../reader';
import { objectToChanging, objectToCreating } from './authorize';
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

  function add({ number, value }: NumberedRow<PersonRow>, place: Place | undefined): Objection | undefined {
    const { name, active, department: _path, ...rest } = value;
    if (name === null) return nameNeeded();
    const fields = { ...rest, name, active: active ?? true, departmentId: place?.id ?? null };
    const objection = objectToCreating(actor, fields, writes.role);
    if (objection) return objection;
    writes.additions.push({ fields, place });
    findings.accept(number, 'create', { ...value, department: pathOf(place) });
  }

  function change(
    { number, value }: NumberedRow<PersonRow>,
    person: PersonRecord,
    place: Place | undefined,
  ): Objection | undefined {
    // Against what the importer may see: a hidden value counts as changed, or a guess at it would be answered.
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
    const objection = objectToChanging(actor, person, { ...changes, departmentId: moveTo?.id });
    if (objection) return objection;
    writes.updates.push({ person, changes, place: moveTo });
    findings.accept(number, 'change', values, {
      ...Object.fromEntries(changed.map((field) => [field, seen[field] ?? null])),
      ...(moveTo && { department: pathOf(present) }),
    });
  }

  function planRow(row: NumberedRow<PersonRow>): Objection | undefined {
    const { number, value } = row;
    const person = matcher.match(value);
    if (person instanceof Objection) return person;
    const repeats = matcher.repeats(value, person);
    if (repeats instanceof Objection) return repeats;
    if (repeats) return void findings.accept(number, 'keep', asRead(value));

    const present = departments.find(person?.departmentId ?? null);
    const place = value.department ? departments.locate(value.department, present) : undefined;
    if (place instanceof Objection) return place;
    const objection = person ? change(row, person, place) : add(row, place);
    if (objection) return objection;
    matcher.claim(row, person);
    departments.keep(place);
  }

  await eachInTurns(reading.rows, (row) => {
    const objection = planRow(row);
    if (objection) findings.refuse(row.number, asRead(row.value), objection);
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
