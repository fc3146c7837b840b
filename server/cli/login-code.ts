import { Command } from 'commander';
import { mobile } from '../../contract/fields';
import { issueCodeByCommand } from '../features/auth';
import { validate } from '../platform/http/validation';
import { loadInstallation } from '../platform/installation';
import { withMigratedDatabase } from './database';

async function printCode(typed: string): Promise<void> {
  const number = validate(mobile, typed, 'mobile');
  const code = await withMigratedDatabase(async ({ db }) => {
    const { codeKey } = await loadInstallation(db);
    return db.transaction((tx) => issueCodeByCommand({ db: tx, codeKey }, number));
  });
  console.log(code);
}

export const loginCodeCommand = new Command('login-code')
  .description('print a fresh sign-in code, for the first sign-in or while the SMS gateway is down')
  .argument('<mobile>', 'the number of an active person')
  .action(printCode);
