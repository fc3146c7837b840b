import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMigrations } from '../../../server/platform/database/migration-files';

function read(...names: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'backdesk-migrations-'));
  try {
    for (const name of names) writeFileSync(join(folder, name), name);
    return readMigrations(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('migrations are the SQL files, in the order of their numbers', () => {
  expect(read('0002_a.sql', '0001_b.sql', '.DS_Store')).toMatchObject([
    { version: 1, script: '0001_b.sql' },
    { version: 2, script: '0002_a.sql' },
  ]);
});

test.each(['0001_b.sql', '0003_b.sql', 'b.sql'])('%s after 0001_a.sql is refused by name', (name) => {
  expect(() => read('0001_a.sql', name)).toThrow(`${name} is out of sequence: expected 0002_*.sql`);
});
