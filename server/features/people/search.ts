import { and, or, type SQL, sql } from 'drizzle-orm';
import type { Actor } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { fold, searchTerms, sortKeyOf, spellingsOf } from '../../platform/search-text';
import { type PersonRow, people, personOwner } from './tables';

type Searchable = Pick<PersonRow, 'name'> & Partial<Pick<PersonRow, 'staffNumber' | 'email'>>;

/** Written with every change. The mobile number stays out of it, as not every reader may search by that. */
export function searchColumnsOf({ name, staffNumber, email }: Searchable): Pick<PersonRow, 'sortName' | 'searchText'> {
  const searchText = [...spellingsOf(name), fold(staffNumber ?? ''), fold(email ?? '')].join(' ');
  return { sortName: sortKeyOf(name), searchText };
}

function matchesMobile(actor: Actor, query: string): SQL | undefined {
  const number = fold(query).replace(/[\s\p{Cf}().-]/gu, '');
  if (!/^\+?\d+$/.test(number)) return undefined;
  return and(sql`strpos(${people.mobile}, ${number}) > 0`, inScope(actor, 'people.mobile.read', personOwner));
}

export function matchesSearch(actor: Actor, query: string): SQL | undefined {
  const matchesEveryTerm = and(...searchTerms(query).map((term) => sql`strpos(${people.searchText}, ${term}) > 0`));
  return or(matchesEveryTerm, matchesMobile(actor, query));
}
