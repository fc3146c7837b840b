import { and, eq, type SQL } from 'drizzle-orm';
import type { Favourite } from '../../../contract/data';
import { dataLimits } from '../../../contract/limits';
import type { Db } from '../../platform/database/open';
import { lock, only } from '../../platform/database/sql';
import { notFound } from '../../platform/refusal';
import { tooManyFavourites } from './refusals';
import { favouriteQueries } from './tables';

export interface FavouriteList {
  personId: number;
  source: string;
  tableId: string;
}

function isOn({ personId, source, tableId }: FavouriteList): SQL | undefined {
  return and(
    eq(favouriteQueries.personId, personId),
    eq(favouriteQueries.source, source),
    eq(favouriteQueries.tableId, tableId),
  );
}

export function listFavourites(db: Db, list: FavouriteList): Promise<Favourite[]> {
  return db.select().from(favouriteQueries).where(isOn(list)).orderBy(favouriteQueries.id);
}

export async function addFavourite(db: Db, list: FavouriteList, query: string): Promise<Favourite> {
  await lock(db, `favourites of ${list.personId}`);
  const kept = await listFavourites(db, list);
  const same = kept.find((favourite) => favourite.query === query);
  if (same) return same;
  if (kept.length >= dataLimits.favourites) throw tooManyFavourites();
  return only(
    await db
      .insert(favouriteQueries)
      .values({ ...list, query })
      .returning(),
  );
}

export async function removeFavourite(db: Db, list: FavouriteList, id: number): Promise<void> {
  const { rowCount } = await db.delete(favouriteQueries).where(and(isOn(list), eq(favouriteQueries.id, id)));
  if (!rowCount) throw notFound();
}
