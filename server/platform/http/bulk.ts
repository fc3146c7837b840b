import { errorCodes, successCode } from '../../../contract/errors';
import type { BulkResult } from '../../../contract/lists';
import type { Language } from '../../../locales/languages';
import type { Db } from '../database/open';
import { Refusal } from '../refusal';
import { translate } from '../translate';

/** Acts on each item under a savepoint, so that a refusal undoes that item's part alone. */
export async function runBulkAction<Item extends { id: number }>(
  { db, language }: { db: Db; language: Language },
  items: Item[],
  act: (db: Db, item: Item) => Promise<unknown>,
): Promise<BulkResult[]> {
  const results: BulkResult[] = [];
  for (const item of items) {
    try {
      await db.transaction((savepoint) => act(savepoint, item));
      results.push({ id: item.id, code: successCode, message: 'OK' });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      results.push({ id: item.id, code: errorCodes[error.kind], message: translate(language, error.text) });
    }
  }
  return results;
}
