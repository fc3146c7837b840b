import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findPgBouncer } from '../../../scripts/setup/programs.mjs';
import { freePort } from '../free-port';
import { onCleanUp } from './backdesk';
import { start } from './processes';
import { eventually } from './time';

/** PgBouncer in transaction mode, which hands its few connections round in turn. Gives the database's address there. */
export async function poolerFor(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const [folder, port] = [await mkdtemp(join(tmpdir(), 'backdesk-pgbouncer-')), await freePort()];
  onCleanUp(() => rm(folder, { recursive: true }));
  await chmod(folder, 0o755);
  const settings = [
    '[databases]',
    `* = host=${url.hostname} port=${url.port} user=${url.username} password=${url.password}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 3',
    'min_pool_size = 3',
    'server_round_robin = 1',
    // It refuses to run as root.
    process.getuid?.() === 0 ? 'user = nobody' : '',
  ];
  await writeFile(join(folder, 'pgbouncer.ini'), settings.join('\n'));
  const { output } = start(findPgBouncer(), [join(folder, 'pgbouncer.ini')], {});
  await eventually(() => expect(output.stderr).toContain('process up'));
  url.port = String(port);
  return { url: url.href, output };
}
