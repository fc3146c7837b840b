import { runProgram } from '../../server/cli/run-program';
import { resetDemo } from '../demo/database';
import { languageOfMachine } from '../demo/language';
import { dropShop, openShop } from '../shop/database';
import { demoCommand } from './demo-command';

void runProgram(
  demoCommand('demo:reset', languageOfMachine(process.env), async (database, headCount, options) => {
    await resetDemo(database, headCount, options);
    await dropShop(database);
    await openShop(database);
  }),
);
