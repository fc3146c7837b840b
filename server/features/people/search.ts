import { and, or, type SQL, sql } from 'drizzle-orm';
import { fold, searchTerms } from '../../../contract/search';
import type { Actor } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { contains } from '../../platform/database/sql';
import { sortKeyOf, spellingsOf } from '../../platform/search-text';
import { type PersonRow, people, personOwner } from './tables';

type Searchable = Pick<PersonRow, 'name'> & Partial<Pick<PersonRow, 'staffNumber' | 'email'>>;

/** Written with every change. The mobile number stays out of it, as not every reader may search by that. */
export function searchColumnsOf({ name, staffNumber, email }: Searchable): Pick<PersonRow, 'sortName' | 'searchText'> {
  // Everybody shares the domain, so any part of it would find them all.
  const mailbox = email?.split('@')[0];
  const searchText = [...spellingsOf(name), fold(staffNumber ?? ''), fold(mailbox ?? '')].join(' ');
  return { sortName: sortKeyOf(name), searchText };
}

/** For a search in the browser, by somebody who may see names and staff numbers but perhaps no addresses. */
export function withoutMailbox(searchText: string): string {
  return searchText.slice(0, searchText.lastIndexOf(' '));
}

function matchesTerm(term: string): SQL {
  return term.includes('@') ? contains(people.email, term) : sql`strpos(${people.searchText}, ${term}) > 0`;
}

function matchesMobile(actor: Actor, query: string): SQL | undefined {
  const number = fold(query).replace(/[\s\p{Cf}().-]/gu, '');
  if (!/^\+?\d+$/.test(number)) return undefined;
  return and(sql`strpos(${people.mobile}, ${number}) > 0`, inScope(actor, 'people.mobile.read', personOwner));
}

export function matchesSearch(actor: Actor, query: string): SQL | undefined {
  return or(and(...searchTerms(query).map(matchesTerm)), matchesMobile(actor, query));
}
