import { Command } from 'commander';
import { version } from '../../package.json';
// An import of people re-routes the open requests of every type, and tells their new approvers.
import '../features/hours';
import '../features/notifications';
import '../features/payments';
import { adminCommand } from './admin';
import { backupCommand, restoreCommand } from './backup';
import { importCommand } from './import';
import { loginCodeCommand } from './login-code';
import { runProgram } from './run-program';
import { serveCommand } from './serve';

void runProgram(
  new Command('backdesk')
    .description("A company's back office. The database is DATABASE_URL, or else the embedded one in BACKDESK_DATA.")
    .version(version)
    .addCommand(serveCommand)
    .addCommand(adminCommand)
    .addCommand(loginCodeCommand)
    .addCommand(importCommand)
    .addCommand(backupCommand)
    .addCommand(restoreCommand),
);
