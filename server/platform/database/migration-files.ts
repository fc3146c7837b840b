import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../package-root';

export interface Migration {
  version: number;
  script: string;
  hash: string;
}

/** The SQL files in order. A gap or a repeat in their numbers, as after a merge, would skip one, so it is refused. */
export function readMigrations(folder = join(packageRoot, 'server', 'migrations')): Migration[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'));
  return names.sort().map((name, index) => {
    const version = index + 1;
    const prefix = `${String(version).padStart(4, '0')}_`;
    if (!name.startsWith(prefix)) throw new Error(`The migration ${name} is out of sequence: expected ${prefix}*.sql.`);
    const script = readFileSync(join(folder, name), 'utf8');
    return { version, script, hash: createHash('sha256').update(script).digest('hex') };
  });
}
