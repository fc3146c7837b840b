import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { bin, dependencies, optionalDependencies } from '../../../package.json';
import { as, nobody, onCleanUp, runBackdesk, serveBackdesk, success } from '../../support/api';
import { cleanUp } from '../../support/api/backdesk';

afterEach(cleanUp);

/** Unpacks the last build's tarball where it finds no package but those that it declares. Returns its folder. */
function installTarball() {
  const folder = mkdtempSync(join(tmpdir(), 'backdesk-package-'));
  onCleanUp(() => rmSync(folder, { recursive: true }));
  // Under root, the embedded PostgreSQL runs as another user.
  chmodSync(folder, 0o755);
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
  const tarball = execFileSync('npm', pack, { encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', tarball], { cwd: folder });

  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link);
  }
  return join(folder, 'package');
}

// .ci/run repeats this on Node.js 24.
test('the tarball holds no demo, and is a working product with its dependencies alone', async () => {
  const installed = installTarball();
  const program = join(installed, bin.backdesk);
  const env = { BACKDESK_DATA: join(installed, '../data') };
  const mobile = '13912345678';

  expect(readdirSync(installed).sort()).toEqual([
    'README.md',
    'README.zh-CN.md',
    'config',
    'dist',
    'docs',
    'lib',
    'package.json',
    'scripts',
    'server',
  ]);
  expect(readFileSync(join(installed, 'lib/main.js'), 'utf8')).not.toMatch(/^\/\/ mock\//m);

  const added = await runBackdesk(['admin', 'add', '--mobile', mobile, '--name', 'Ada'], env, program);
  expect(added).toMatchObject({ status: 0, stderr: '' });
  const [server, code] = await Promise.all([
    serveBackdesk(env, { program }),
    runBackdesk(['login-code', mobile], env, program),
  ]);
  const { data } = await nobody.at(server).post('/login', { mobile, code: code.stdout.trim() });
  expect(await as(data).at(server).get('/me')).toMatchObject(success({ name: 'Ada' }));

  const page = await (await fetch(`${server.origin}/home`)).text();
  const script = await fetch(server.origin + /\/umi\.\w+\.js/.exec(page)?.[0], { method: 'HEAD' });
  expect(script.headers.get('content-type')).toContain('javascript');
});
