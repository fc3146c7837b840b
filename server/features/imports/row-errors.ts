import type { ImportField } from '../../../contract/choices';
import { textLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { type Identifier, identifiers, type MatchKeys } from './directory';
import { RowError } from './findings';

export function firstMatchField(matchKeys: MatchKeys): ImportField {
  return identifiers.find((field) => matchKeys[field]) ?? 'name';
}

export function heldByAnother(field: Identifier): RowError {
  return new RowError(field, msg('imports.heldByAnother', { identifier: msg(`imports.identifier.${field}`) }));
}

export function repeatsRow(field: ImportField, row: number): RowError {
  return new RowError(field, msg('imports.repeatsRow', { row }));
}

export function nameNotUnique(name: string | null): RowError {
  return new RowError('name', msg('imports.nameNotUnique', { name: name ?? '' }));
}

export function nameNeeded(): RowError {
  return new RowError('name', msg('imports.nameNeeded'));
}

export function personForbidden(matchKeys: MatchKeys): RowError {
  return new RowError(firstMatchField(matchKeys), msg('imports.personForbidden'));
}

/** A person outside the scope gets the same error as one who doesn't exist, so that it reveals nothing. */
export function unknownWorker(matchKeys: MatchKeys): RowError {
  const who = matchKeys.staffNumber ?? matchKeys.mobile ?? matchKeys.email ?? matchKeys.name ?? '';
  return new RowError(firstMatchField(matchKeys), msg('imports.unknownWorker', { who }));
}

export function departmentNotUnique(name: string): RowError {
  return new RowError('department', msg('imports.departmentNotUnique', { name }));
}

export function departmentForbidden(path: string): RowError {
  return new RowError('department', msg('imports.departmentForbidden', { path }));
}

export function unknownProject(name: string): RowError {
  return new RowError('project', name ? msg('imports.unknownProject', { name }) : msg('imports.noProject'));
}

export function notesTooLong(): RowError {
  return new RowError('note', msg('imports.notesTooLong', { limit: textLimits.comment }));
}
