import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const path = join('dist', name);
  // The bundler leaves its report and the workers' source behind, which nobody should be served.
  if (name === 'stats.json' || name.endsWith('.ts')) rmSync(path);
  // nginx and `backdesk serve` send these copies as they are, so the slowest level costs no request anything.
  else if (/\.(js|css|svg|html)$/.test(name)) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
}
