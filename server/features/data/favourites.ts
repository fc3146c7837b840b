import { and, eq, type SQL } from 'drizzle-orm';
import type { Favourite } from '../../../contract/data';
import { dataLimits } from '../../../contract/limits';
import type { Db } from '../../platform/database/open';
import { lock, only } from '../../platform/database/sql';
import { notFound } from '../../platform/refusal';
import { tooManyFavourites } from './refusals';
import { favouriteQueries } from './tables';

export interface Shelf {
  personId: number;
  source: string;
  tableId: string;
}

function isOn({ personId, source, tableId }: Shelf): SQL | undefined {
  return and(
    eq(favouriteQueries.personId, personId),
    eq(favouriteQueries.source, source),
    eq(favouriteQueries.tableId, tableId),
  );
}

export function listFavourites(db: Db, shelf: Shelf): Promise<Favourite[]> {
  return db.select().from(favouriteQueries).where(isOn(shelf)).orderBy(favouriteQueries.id);
}

export async function addFavourite(db: Db, shelf: Shelf, query: string): Promise<Favourite> {
  await lock(db, `favourites of ${shelf.personId}`);
  const kept = await listFavourites(db, shelf);
  const same = kept.find((favourite) => favourite.query === query);
  if (same) return same;
  if (kept.length >= dataLimits.favourites) throw tooManyFavourites();
  return only(
    await db
      .insert(favouriteQueries)
      .values({ ...shelf, query })
      .returning(),
  );
}

export async function removeFavourite(db: Db, shelf: Shelf, id: number): Promise<void> {
  const { rowCount } = await db.delete(favouriteQueries).where(and(isOn(shelf), eq(favouriteQueries.id, id)));
  if (!rowCount) throw notFound();
}
