import { execFile } from 'node:child_process';
import { chmod, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { bin } from '../../../package.json';
import { withDatabase } from '../../../server/platform/database/open';
import { backdesk, emptyDatabaseForEachTest, onCleanUp } from '../../support/api';
import { serveNginx } from '../../support/api/processes';
import { freePort } from '../../support/free-port';

emptyDatabaseForEachTest();

async function shellBlocksOf(page: string) {
  return [...(await readFile(page, 'utf8')).matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) => block);
}

test("the docs' commands work through the docs' script, the restore into another folder too", async () => {
  const root = await mkdtemp(join(tmpdir(), 'backdesk-docs-'));
  onCleanUp(() => rm(root, { recursive: true }));
  // Under root, the embedded PostgreSQL runs as another user.
  await chmod(root, 0o755);
  const underRoot = (text: string) =>
    text
      .replace('runuser -u backdesk -- /opt/backdesk/node_modules/.bin/backdesk', `node "${resolve(bin.backdesk)}"`)
      .replace(/\$\(date \+%F\)/, '2026-03-15')
      .replace(/\/(etc|var\/lib|var\/backups)\//g, `${root}/`);
  const blocks = [
    ...(await shellBlocksOf('docs/running/deployment.md')),
    ...(await shellBlocksOf('docs/running/backup.md')),
  ];
  const commands = blocks.flatMap((block) => block.match(/^(\w+=\S+ )?backdesk .*/gm) ?? []);
  await Promise.all(['bin', 'backdesk'].map((name) => mkdir(join(root, name))));
  await writeFile(join(root, 'backdesk.env'), `DATABASE_URL='${backdesk.url}'\nBACKDESK_DATA=${root}/backdesk/data`);
  await writeFile(join(root, 'bin/backdesk'), underRoot(blocks.find((block) => block.startsWith('#!'))), {
    mode: 0o755,
  });

  await promisify(execFile)('sh', ['-ec', underRoot(commands.join('\n'))], {
    env: { PATH: `${root}/bin:${process.env.PATH}` },
  });

  expect(await readdir(join(root, 'backdesk'))).toContain('restored');
  const restored = await withDatabase({ folder: join(root, 'backdesk/restored') }, ({ pool }) =>
    pool.query('select name from people'),
  );
  expect(restored.rows).toEqual([{ name: 'Your Name' }]);
});

test.each(['', '/desk'])("a server that is down shows in nginx's logs, and a search doesn't (%s/)", async (base) => {
  const serverPort = String(await freePort());
  const nginx = await serveNginx([serverPort], { underSubPath: base !== '' });

  const { status } = await fetch(`${nginx.origin}${base}/api/v1/people?q=13800000005`, {
    headers: { referer: `${nginx.origin}${base}/people?q=13800000005` },
  });
  const errorLog = (await nginx.stop()).stderr;
  const accessLog = await readFile(join(nginx.folder, 'access.log'), 'utf8');

  expect([status, accessLog]).toEqual([502, expect.stringContaining(`"127.0.0.1:${serverPort}" "502"`)]);
  expect(errorLog + accessLog).not.toContain('13800000005');
});
