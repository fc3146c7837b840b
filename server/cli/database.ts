import { readDatabaseLocation } from '../platform/config';
import { migrate } from '../platform/database/migrate';
import { type Database, withDatabase } from '../platform/database/open';

/** Every command may be the first to meet a new database or a new release. */
export function withMigratedDatabase<Result>(use: (database: Database) => Promise<Result>): Promise<Result> {
  return withDatabase(readDatabaseLocation(process.env), async (database) => {
    await migrate(database);
    return use(database);
  });
}
