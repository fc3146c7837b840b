import { Command, InvalidArgumentError } from 'commander';
import { type Database, withDatabase } from '../../server/platform/database/open';
import { demoAccounts } from '../company/accounts';
import { defaultHeadCount, demoLocation } from '../demo/database';

const maxHeadCount = 100_000;

function parseHeadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= demoAccounts.length && count <= maxHeadCount) return count;
  throw new InvalidArgumentError(`It must be a whole number from ${demoAccounts.length} to ${maxHeadCount}.`);
}

export function demoCommand(name: string, fill: (database: Database, headCount: number) => Promise<void>): Command {
  return new Command(name)
    .option('--people <count>', 'how many people work at the company', parseHeadCount, defaultHeadCount)
    .action(async ({ people }: { people: number }) => {
      const location = demoLocation(process.env);
      await withDatabase(location, (database) => fill(database, people));
      console.log(
        `A demo company of ${people} people is in ${'folder' in location ? location.folder : 'DATABASE_URL'}.`,
      );
    });
}
