import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['server/cli/main.ts'],
  outfile: 'lib/backdesk.js',
  banner: { js: '#!/usr/bin/env node' },
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
});
