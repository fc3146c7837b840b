import type { Actor, Context } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import { groupBy } from '../../platform/maps';
import { findEverybody, ownerOf, type PersonRecord } from '../people';

/** In the order in which they are tried. */
export const identifiers = ['staffNumber', 'mobile', 'email'] as const;

export type Identifier = (typeof identifiers)[number];

export type Clues = Record<Identifier | 'name', string | null>;

interface Match {
  person: PersonRecord;
  by: Identifier;
  /** The row's name and number are somebody else's: the mobile number is mistyped, or the mailbox is shared. */
  isAnother: boolean;
}

export function identifierKey(field: Identifier, value: string): string {
  return `${field} ${value.toLowerCase()}`;
}

/** Two-character Chinese names are often padded with a space. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').replace(/\s/g, '').toLowerCase();
}

/** Everybody, regardless of scope: a name is unique only if it is so in the whole company. */
export class Directory {
  private readonly holders = new Map<string, PersonRecord>();
  private readonly namesakes: Map<string, PersonRecord[]>;

  static async load({ db, actor }: Context): Promise<Directory> {
    return new Directory(actor, await findEverybody(db));
  }

  private constructor(
    private readonly actor: Actor,
    everybody: PersonRecord[],
  ) {
    this.namesakes = groupBy(everybody, ({ name }) => nameKey(name));
    for (const person of everybody) {
      for (const field of identifiers) if (person[field]) this.holders.set(identifierKey(field, person[field]), person);
    }
    // The reader turns full-width digits into plain ones, which a staff number that was typed in may have kept.
    for (const person of everybody) {
      const plain = identifierKey('staffNumber', person.staffNumber?.normalize('NFKC') ?? '');
      if (!this.holders.has(plain)) this.holders.set(plain, person);
    }
  }

  holderOf(field: Identifier, clues: Clues): PersonRecord | undefined {
    return clues[field] ? this.holders.get(identifierKey(field, clues[field])) : undefined;
  }

  /** No answer may depend on whether a row has guessed a hidden value. */
  isHidden(field: Identifier, person: PersonRecord): boolean {
    return field === 'mobile' && !reaches(this.actor, 'people.mobile.read', ownerOf(person));
  }

  identify(clues: Clues): Match | undefined {
    for (const by of identifiers) {
      const person = this.holderOf(by, clues);
      if (!person || this.isHidden(by, person)) continue;
      const hasOtherName = clues.name !== null && nameKey(clues.name) !== nameKey(person.name);
      return { person, by, isAnother: by !== 'staffNumber' && hasOtherName && this.contradicts(person, clues) };
    }
    return undefined;
  }

  named({ name }: Clues): PersonRecord[] {
    return (name && this.namesakes.get(nameKey(name))) || [];
  }

  onlyOneNamed(clues: Clues): PersonRecord | undefined {
    const [person, another] = this.named(clues);
    return person && !another && !this.contradicts(person, clues) ? person : undefined;
  }

  /** Another staff number or mobile number means another person, however alike the rest is. */
  private contradicts(person: PersonRecord, clues: Clues): boolean {
    return (['staffNumber', 'mobile'] as const).some((field) => {
      const [held, given] = [person[field], clues[field]];
      return held && given && !this.isHidden(field, person) && held.toLowerCase() !== given.toLowerCase();
    });
  }
}
