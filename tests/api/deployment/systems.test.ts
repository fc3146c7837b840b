import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bin, version } from '../../../package.json';
import { bareEnvironment, run } from '../../../server/platform/database/embedded/system';

function runAsNode(nodeVersion: string) {
  const program = `Object.defineProperty(process.versions, 'node', { value: '${nodeVersion}' })`;
  const args = ['--import', `data:text/javascript,${program}`, bin.backdesk, '--version'];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

test.each(['18.20.8', '20.18.3', '21.7.3', '22.11.0'])('Node.js %s is refused in one line', (nodeVersion) => {
  const stderr = `Backdesk needs Node.js 20 from 20.19, or 22.12 or later. This is ${nodeVersion}.\n`;

  expect(runAsNode(nodeVersion)).toMatchObject({ status: 1, stdout: '', stderr });
});

test.each(['20.19.0', '22.12.0', '23.0.0'])('Node.js %s is accepted', (nodeVersion) => {
  expect(runAsNode(nodeVersion)).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("a program has ended though its child holds its pipes, as pg_ctl's does on Windows", async () => {
  const { succeeded, output } = await run('sh', ['-c', 'sleep 600 & echo $!']);

  expect(output).toMatch(/^\d+$/);
  expect([succeeded, process.kill(Number(output))]).toEqual([true, true]);
});

test("on Windows, PostgreSQL's programs get the system's variables and none of ours", () => {
  const system = { Path: 'C:\\Windows\\System32', SystemRoot: 'C:\\Windows', ComSpec: 'cmd.exe' };

  expect(bareEnvironment('win32', { ...system, PGPORT: '1', DATABASE_URL: 'secret' })).toEqual({
    ...system,
    LC_ALL: 'C',
    TZ: 'UTC',
  });
});

test('a program whose loader is missing, as on Alpine, is explained', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'backdesk-loader-'));
  writeFileSync(join(folder, 'initdb'), '#!/no/such/loader\n', { mode: 0o755 });

  const [present, absent] = [await run(join(folder, 'initdb'), []), await run(join(folder, 'pg_ctl'), [])];
  rmSync(folder, { recursive: true });

  expect(present).toEqual({ succeeded: false, output: expect.stringMatching(/glibc.*Alpine.*DATABASE_URL/) });
  expect(absent.output).not.toContain('glibc');
});
