import { Command } from 'commander';
import { z } from 'zod';
import { mobile, name } from '../../contract/fields';
import { addAdministrator } from '../features/people';
import { validate } from '../platform/http/validation';
import { withMigratedDatabase } from './database';

async function add(options: unknown): Promise<void> {
  const fields = validate(z.object({ mobile, name }), options, 'options');
  await withMigratedDatabase(({ db }) => db.transaction((tx) => addAdministrator(tx, fields)));
  console.log(`${fields.name} is an administrator. For a code to sign in with: backdesk login-code ${fields.mobile}`);
}

export const adminCommand = new Command('admin')
  .description('manage administrators')
  .addCommand(
    new Command('add')
      .description('create an administrator')
      .requiredOption('--mobile <number>', 'a mainland Chinese number, or any other with + and its country code')
      .requiredOption('--name <name>', 'their name')
      .action(add),
  );
