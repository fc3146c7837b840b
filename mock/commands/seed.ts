import { runProgram } from '../../server/cli/run-program';
import { seedEmptyDatabase } from '../demo/database';
import { demoCommand } from './demo-command';

void runProgram(demoCommand('seed', 'zh-CN', seedEmptyDatabase));
