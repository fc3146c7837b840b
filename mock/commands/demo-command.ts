import { Command, InvalidArgumentError, Option } from 'commander';
import { type Language, languages } from '../../locales/languages';
import { type Database, withDatabase } from '../../server/platform/database/open';
import { demoAccounts } from '../company/accounts';
import type { SeedOptions } from '../company/seed';
import { defaultHeadCount, demoLocation } from '../demo/database';

const maxHeadCount = 100_000;

function parseHeadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= demoAccounts.length && count <= maxHeadCount) return count;
  throw new InvalidArgumentError(`It must be a whole number from ${demoAccounts.length} to ${maxHeadCount}.`);
}

type Fill = (database: Database, headCount: number, options: SeedOptions) => Promise<void>;

export function demoCommand(name: string, defaultLanguage: Language, fill: Fill): Command {
  return new Command(name)
    .option('--people <count>', 'how many people work at the company', parseHeadCount, defaultHeadCount)
    .addOption(
      new Option('--language <language>', 'of its names and texts').choices(languages).default(defaultLanguage),
    )
    .action(async ({ people, language }: { people: number; language: Language }) => {
      const location = demoLocation(process.env);
      await withDatabase(location, (database) => fill(database, people, { language }));
      console.log(
        `A demo company of ${people} people is in ${'folder' in location ? location.folder : 'DATABASE_URL'}.`,
      );
    });
}
