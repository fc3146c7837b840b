import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** Has the app load its chunks from wherever it was itself loaded, so that one build works under any sub-path. */
const findBasePath = 'globalThis.TURBOPACK_CHUNK_BASE_PATH=new URL(".",document.currentScript.src).pathname;';

const entry = /src="\/(umi\.\w+\.js)"/.exec(readFileSync('dist/index.html', 'utf8'))?.[1];
if (!entry) throw new Error('dist/index.html names no entry script.');
writeFileSync(join('dist', entry), findBasePath + readFileSync(join('dist', entry), 'utf8'));

// Every worker starts from one script, and runs under the security policy that came with it. Under its hashed name,
// which outlasts releases, browsers would keep an old policy for a year. That copy stays for chunks that they have kept.
const scripts = readdirSync('dist').filter((name) => name.endsWith('.js'));
const workerStart = scripts.find((name) => name.startsWith('turbopack-worker-'));
if (!workerStart) throw new Error('dist has no script that starts workers.');
copyFileSync(join('dist', workerStart), 'dist/worker.js');
for (const path of scripts.map((name) => join('dist', name))) {
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll(workerStart, 'worker.js'));
}

for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const path = join('dist', name);
  // The bundler leaves its report and the workers' source behind, which nobody should be served.
  if (name === 'stats.json' || name.endsWith('.ts')) rmSync(path);
  // nginx and `backdesk serve` send these copies as they are, so the slowest level costs no request anything.
  else if (/\.(js|css|svg|html)$/.test(name)) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
}
