import type { ImportField } from '../../../../contract/choices';
import type { Actor } from '../../../platform/access/actor';
import { Refusal } from '../../../platform/refusal';
import { actionsOn, authorizeCreate, authorizeUpdate, type NewPerson, type PersonRecord } from '../../people';
import type { RoleRow } from '../../roles';
import { Objection } from '../findings';
import { personNotYours } from '../objections';

const columnOfField: Record<string, ImportField> = { departmentId: 'department', mobile: 'mobile', grade: 'grade' };

/** The rules are those of the form. Where it would show a refusal beside a field, a row shows it at the column. */
function objectionOf(authorize: () => void): Objection | undefined {
  try {
    authorize();
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [field = ''] = Object.keys(error.details.fields ?? {});
    return new Objection(columnOfField[field] ?? null, error.text);
  }
}

export function objectToCreating(actor: Actor, draft: NewPerson, role: RoleRow): Objection | undefined {
  return objectionOf(() => authorizeCreate(actor, { ...draft, roles: [role] }));
}

export function objectToChanging(
  actor: Actor,
  person: PersonRecord,
  changes: Partial<NewPerson>,
): Objection | undefined {
  const toggle = person.active ? 'deactivate' : 'reactivate';
  const needed = changes.active === undefined ? 'edit' : toggle;
  if (!actionsOn(actor, person).includes(needed)) return personNotYours(person);
  return objectionOf(() => authorizeUpdate(actor, person, changes));
}
