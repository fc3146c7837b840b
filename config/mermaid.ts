import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildSync } from 'esbuild';

const modules = join(require.resolve('mermaid/package.json'), '../..');

/**
 * Joins Mermaid's prebuilt modules for flowcharts into one script, once for each version. The app's bundler would
 * compile every kind of diagram, in every build. Gives the script's path, and its name in the site.
 */
export function prepareMermaid(): { from: string; to: string } {
  const { version } = JSON.parse(readFileSync(join(modules, 'mermaid/package.json'), 'utf8')) as { version: string };
  const name = `mermaid-${version}.js`;
  const outfile = join(modules, '.cache/mermaid', name);
  if (!existsSync(outfile)) {
    const chunks = readdirSync(join(modules, 'mermaid/dist/chunks/mermaid.esm.min'));
    const unused = chunks.filter((chunk) => chunk.endsWith('.mjs') && !/^(chunk|flowDiagram|dagre)-/.test(chunk));
    buildSync({
      entryPoints: [join(modules, 'mermaid/dist/mermaid.esm.min.mjs')],
      external: unused.map((chunk) => `*/${chunk}`),
      bundle: true,
      minify: true,
      globalName: 'mermaidModule',
      outfile,
    });
  }
  return { from: relative(join(__dirname, '..'), outfile), to: name };
}
