import type { ImportField } from '../../../contract/choices';
import { textLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { type Clues, type Identifier, identifiers } from './directory';
import { Objection } from './findings';

export function firstClue(clues: Clues): ImportField {
  return identifiers.find((field) => clues[field]) ?? 'name';
}

export function heldByAnother(field: Identifier): Objection {
  return new Objection(field, msg('imports.heldByAnother', { identifier: msg(`imports.identifier.${field}`) }));
}

export function repeatsRow(field: ImportField, row: number): Objection {
  return new Objection(field, msg('imports.repeatsRow', { row }));
}

export function nameNotUnique(name: string | null): Objection {
  return new Objection('name', msg('imports.nameNotUnique', { name: name ?? '' }));
}

export function nameNeeded(): Objection {
  return new Objection('name', msg('imports.nameNeeded'));
}

export function personNotYours(clues: Clues): Objection {
  return new Objection(firstClue(clues), msg('imports.personNotYours'));
}

/** One answer for both, as somebody outside the scope must not be told from somebody who doesn't exist. */
export function unknownWorker(clues: Clues): Objection {
  const who = clues.staffNumber ?? clues.mobile ?? clues.email ?? clues.name ?? '';
  return new Objection(firstClue(clues), msg('imports.unknownWorker', { who }));
}

export function departmentNotUnique(name: string): Objection {
  return new Objection('department', msg('imports.departmentNotUnique', { name }));
}

export function departmentNotYours(path: string): Objection {
  return new Objection('department', msg('imports.departmentNotYours', { path }));
}

export function unknownProject(name: string): Objection {
  return new Objection('project', name ? msg('imports.unknownProject', { name }) : msg('imports.noProject'));
}

export function notesTooLong(): Objection {
  return new Objection('note', msg('imports.notesTooLong', { limit: textLimits.comment }));
}
