import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { findNginx } from '../../../scripts/setup/programs.mjs';
import { startProcess } from './processes';

interface NginxOptions {
  /** For everything that nginx writes. */
  folder: string;
  underSubPath?: boolean;
  port: number;
  serverPort: string;
}

/** What the top of nginx-sub-path.conf asks for, on a host that has nothing else. */
async function subPathConfig() {
  const [shared] = (await readFile('config/nginx.conf', 'utf8')).split(/^server \{/m);
  return `${shared} server { listen 80; location / { return 404; }\n ${await readFile('config/nginx-sub-path.conf', 'utf8')} }`;
}

/** The shipped file, with only what an operator would set. */
async function siteConfig({ underSubPath, folder, port, serverPort }: NginxOptions) {
  const settings = {
    'server 127.0.0.1:3000;': `server 127.0.0.1:${serverPort};`,
    'listen 80;': `listen 127.0.0.1:${port};`,
    '/opt/backdesk/dist': `"${resolve('dist')}"`,
    '/var/log/nginx/backdesk.log': `"${join(folder, 'access.log')}"`,
  };
  let config = await (underSubPath ? subPathConfig() : readFile('config/nginx.conf', 'utf8'));
  for (const [shipped, ours] of Object.entries(settings)) {
    if (!config.includes(shipped)) throw new Error(`config/nginx.conf no longer has "${shipped}"`);
    config = config.replace(shipped, ours);
  }
  return config;
}

export async function startNginx(options: NginxOptions) {
  const nginx = findNginx();
  const file = join(options.folder, 'nginx.conf');
  // Root's workers would otherwise run as nobody, who may be unable to enter the clone.
  const user = process.getuid?.() === 0 ? 'user root;' : '';
  const buffers = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  await writeFile(
    file,
    `${user} daemon off; pid nginx.pid; error_log stderr notice; events {}
    http {
      include "${join(dirname(nginx), '../../etc/nginx/mime.types')}";
      access_log off;
      ${buffers.join(' ')}
      ${await siteConfig(options)}
    }`,
  );

  const started = startProcess(nginx, ['-p', options.folder, '-c', file, '-e', 'stderr']);
  await started.printed(/start worker process \d/);
  return started;
}
