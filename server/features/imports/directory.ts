import type { Actor, Context } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import { groupBy } from '../../platform/maps';
import { findEverybody, ownerOf, type PersonRecord } from '../people';

/** In the order in which they are tried. */
export const identifiers = ['staffNumber', 'mobile', 'email'] as const;

export type Identifier = (typeof identifiers)[number];

export type MatchKeys = Record<Identifier | 'name', string | null>;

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

  holderOf(field: Identifier, matchKeys: MatchKeys): PersonRecord | undefined {
    return matchKeys[field] ? this.holders.get(identifierKey(field, matchKeys[field])) : undefined;
  }

  /** The result must not reveal whether a row has guessed a value that the importer may not see. */
  isHidden(field: Identifier, person: PersonRecord): boolean {
    return field === 'mobile' && !reaches(this.actor, 'people.mobile.read', ownerOf(person));
  }

  identify(matchKeys: MatchKeys): Match | undefined {
    for (const by of identifiers) {
      const person = this.holderOf(by, matchKeys);
      if (!person || this.isHidden(by, person)) continue;
      const hasOtherName = matchKeys.name !== null && nameKey(matchKeys.name) !== nameKey(person.name);
      return { person, by, isAnother: by !== 'staffNumber' && hasOtherName && this.contradicts(person, matchKeys) };
    }
    return undefined;
  }

  named({ name }: MatchKeys): PersonRecord[] {
    return (name && this.namesakes.get(nameKey(name))) || [];
  }

  onlyOneNamed(matchKeys: MatchKeys): PersonRecord | undefined {
    const [person, another] = this.named(matchKeys);
    return person && !another && !this.contradicts(person, matchKeys) ? person : undefined;
  }

  /** Another staff number or mobile number means another person, however alike the rest is. */
  private contradicts(person: PersonRecord, matchKeys: MatchKeys): boolean {
    return (['staffNumber', 'mobile'] as const).some((field) => {
      const [held, given] = [person[field], matchKeys[field]];
      return held && given && !this.isHidden(field, person) && held.toLowerCase() !== given.toLowerCase();
    });
  }
}
