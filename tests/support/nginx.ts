import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { findNginx } from '../../scripts/setup/programs.mjs';

export interface NginxOptions {
  /** For everything that nginx writes. */
  folder: string;
  underSubPath?: boolean;
  port: number;
  serverPorts: string[];
}

/** What the top of nginx-sub-path.conf asks for, on a host that has nothing else. */
async function subPathConfig() {
  const [shared] = (await readFile('config/nginx.conf', 'utf8')).split(/^server \{/m);
  return `${shared} server { listen 80; location / { return 404; }\n ${await readFile('config/nginx-sub-path.conf', 'utf8')} }`;
}

/** The shipped file, with only what an operator would set. */
async function siteConfig({ underSubPath, folder, port, serverPorts }: NginxOptions) {
  const server = 'server 127.0.0.1:3000 max_fails=0;';
  const settings = {
    [server]: serverPorts.map((serverPort) => server.replace('3000', serverPort)).join(' '),
    'listen 80;': `listen 127.0.0.1:${port};`,
    '/opt/backdesk/dist': `"${resolve('dist')}"`,
    '/var/log/nginx/backdesk.log': `"${join(folder, 'access.log')}"`,
    '/var/log/nginx/error.log': 'stderr',
  };
  let config = await (underSubPath ? subPathConfig() : readFile('config/nginx.conf', 'utf8'));
  for (const [shipped, ours] of Object.entries(settings)) {
    if (!config.includes(shipped)) throw new Error(`config/nginx.conf no longer has "${shipped}"`);
    config = config.replace(shipped, ours);
  }
  return config;
}

export const nginxIsReady = /start worker process \d/;

/** Writes the configuration, and returns the command that runs nginx on it. */
export async function prepareNginx(options: NginxOptions) {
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
  return [nginx, ['-p', options.folder, '-c', file, '-e', 'stderr']] as [string, string[]];
}
