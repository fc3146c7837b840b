import type { ImportField } from '../../../../contract/choices';
import type { Actor } from '../../../platform/access/actor';
import { Refusal } from '../../../platform/refusal';
import { actionsOn, authorizeCreate, authorizeUpdate, type NewPerson, type PersonRecord } from '../../people';
import type { RoleRow } from '../../roles';
import { RowError } from '../findings';
import { personForbidden } from '../row-errors';

const columnOfField: Record<string, ImportField> = { departmentId: 'department', mobile: 'mobile', grade: 'grade' };

/** The rules are those of the form. Where it would show a refusal beside a field, a row shows it at the column. */
function rowErrorOf(authorize: () => void): RowError | undefined {
  try {
    authorize();
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [field = ''] = Object.keys(error.details.fields ?? {});
    return new RowError(columnOfField[field] ?? null, error.text);
  }
}

export function checkCreate(actor: Actor, draft: NewPerson, role: RoleRow): RowError | undefined {
  return rowErrorOf(() => authorizeCreate(actor, { ...draft, roles: [role] }));
}

export function checkUpdate(actor: Actor, person: PersonRecord, changes: Partial<NewPerson>): RowError | undefined {
  const toggle = person.active ? 'deactivate' : 'reactivate';
  const needed = changes.active === undefined ? 'edit' : toggle;
  if (!actionsOn(actor, person).includes(needed)) return personForbidden(person);
  return rowErrorOf(() => authorizeUpdate(actor, person, changes));
}
