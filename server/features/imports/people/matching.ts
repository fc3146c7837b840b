import { isDeepStrictEqual } from 'node:util';
import type { ImportField } from '../../../../contract/choices';
import type { Actor } from '../../../platform/access/actor';
import { reaches } from '../../../platform/access/scope';
import { ownerOf, type PersonRecord } from '../../people';
import { type Directory, identifierKey, identifiers, nameKey } from '../directory';
import { RowError } from '../findings';
import type { NumberedRow, PersonRow } from '../reader';
import { firstMatchField, heldByAnother, nameNotUnique, repeatsRow } from '../row-errors';

/** The person and the identifiers that a row uses, which no later row may use. */
function claimsOf(row: PersonRow, person: PersonRecord | undefined): [ImportField, string][] {
  const claims = identifiers.flatMap((field): [ImportField, string][] =>
    row[field] ? [[field, identifierKey(field, row[field])]] : [],
  );
  return person ? [...claims, [firstMatchField(row), `person ${person.id}`]] : claims;
}

/** Tells whom each row of a file of people is about. */
export class Matcher {
  private readonly timesNamed = new Map<string, number>();
  private readonly claims = new Map<string, NumberedRow<PersonRow>>();

  constructor(
    private readonly actor: Actor,
    private readonly directory: Directory,
    rows: NumberedRow<PersonRow>[],
  ) {
    for (const { value } of rows) {
      const name = nameKey(value.name ?? '');
      this.timesNamed.set(name, (this.timesNamed.get(name) ?? 0) + 1);
    }
  }

  /** Undefined for somebody new. */
  match(row: PersonRow): PersonRecord | undefined | RowError {
    const person = this.findByIdentifier(row) ?? this.findByName(row);
    if (person instanceof RowError) return person;
    const taken = identifiers.find((field) => {
      const holder = this.directory.holderOf(field, row);
      return holder && (holder !== person || this.directory.isHidden(field, holder));
    });
    return taken ? heldByAnother(taken) : person;
  }

  /** Whether the row duplicates an earlier one, or else the error if it conflicts with one. */
  repeats(row: PersonRow, person: PersonRecord | undefined): boolean | RowError {
    for (const [field, claim] of claimsOf(row, person)) {
      const earlier = this.claims.get(claim);
      if (earlier) return isDeepStrictEqual(earlier.value, row) || repeatsRow(field, earlier.number);
    }
    return false;
  }

  claim(row: NumberedRow<PersonRow>, person: PersonRecord | undefined): void {
    for (const [, claim] of claimsOf(row.value, person)) this.claims.set(claim, row);
  }

  private isVisible(person: PersonRecord): boolean {
    return reaches(this.actor, 'people.read', ownerOf(person));
  }

  private findByIdentifier(row: PersonRow): PersonRecord | undefined | RowError {
    const found = this.directory.identify(row);
    if (!found) return undefined;
    const { person, by, isAnother } = found;
    return this.isVisible(person) && !isAnother ? person : heldByAnother(by);
  }

  private findByName(row: PersonRow): PersonRecord | undefined | RowError {
    const isOnceInFile = this.timesNamed.get(nameKey(row.name ?? '')) === 1;
    const person = isOnceInFile ? this.directory.onlyOneNamed(row) : undefined;
    if (person && this.isVisible(person)) return person;
    // Somebody who is added under a name that isn't unique must be found again by the next import.
    const canBeFoundAgain = identifiers.some((field) => row[field]) || (isOnceInFile && !this.directory.named(row)[0]);
    return canBeFoundAgain ? undefined : nameNotUnique(row.name);
  }
}
