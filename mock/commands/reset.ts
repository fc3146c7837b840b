import { runProgram } from '../../server/cli/run-program';
import { resetDemo } from '../demo/database';
import { demoCommand } from './demo-command';

void runProgram(demoCommand('demo:reset', resetDemo));
