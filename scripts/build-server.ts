import { buildSync } from 'esbuild';

const bundling = { bundle: true, packages: 'external', platform: 'node' } as const;

buildSync({ ...bundling, entryPoints: ['server/cli/main.ts'], outfile: 'lib/main.js', target: 'node20' });

// The command is a file of its own, as a Node.js that it refuses may be too old even to parse the rest.
buildSync({
  ...bundling,
  stdin: { contents: "require('./scripts/setup/require-node.cjs'); require('./main.js');", resolveDir: process.cwd() },
  external: ['./main.js'],
  outfile: 'lib/backdesk.js',
  banner: { js: '#!/usr/bin/env node' },
  target: 'node10',
});
