import { runProgram } from '../../server/cli/run-program';
import { resetDemo } from '../demo/database';
import { dropShop, openShop } from '../shop/database';
import { demoCommand } from './demo-command';

void runProgram(
  demoCommand('demo:reset', async (database, headCount) => {
    await resetDemo(database, headCount);
    await dropShop(database);
    await openShop(database);
  }),
);
