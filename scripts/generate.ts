// Writes the files that only list other files, so that a new feature needs no entry in them. They are plain imports,
// which TypeScript can follow where it can't follow a glob. With --check, it only reports those that are out of date.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

interface Export {
  name: string;
  module: string;
}

function modulesIn(folder: string): string[] {
  const files = readdirSync(folder).filter((name) => name.endsWith('.ts') && name !== 'index.ts');
  return files.map((name) => basename(name, '.ts')).sort();
}

function foldersIn(folder: string): string[] {
  const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => name).sort();
}

function namesIn(file: string, pattern: RegExp): string[] {
  return readFileSync(file, 'utf8').match(pattern) ?? [];
}

function importsOf(exports: Export[]): string[] {
  return exports.map(({ name, module }) => `import { ${name} } from './${module}';`);
}

function routeList(): string[] {
  const exports = modulesIn('contract').flatMap((module) =>
    namesIn(`contract/${module}.ts`, /(?<=^export const )\w+Routes\b/gm).map((name) => ({ name, module })),
  );
  const entries = exports.map(({ name, module }) => `  ${module.includes('-') ? `'${module}'` : module}: ${name},`);
  return [...importsOf(exports), '', 'export const routesByFeature = {', ...entries, '};'];
}

/** Handlers that need a service come from a function named `create…Handlers`, which `server/app.ts` calls. */
function handlerList(): string[] {
  const exports = foldersIn('server/features').flatMap((feature) => {
    const index = `server/features/${feature}/index.ts`;
    const names = existsSync(index)
      ? namesIn(index, /(?<=^export \{ )(?!create)\w+Handlers(?= \} from '.*routes')/gm)
      : namesIn(`server/features/${feature}/routes.ts`, /(?<=^export const )\w+Handlers\b/gm);
    return names.map((name) => ({ name, module: existsSync(index) ? feature : `${feature}/routes` }));
  });
  return [...importsOf(exports), '', 'export const handlers = {', ...exports.map(({ name }) => `  ...${name},`), '};'];
}

/** The server's messages include the pages'. Every language must have the keys that English has. */
function messageList(language: string, part: 'pages' | 'server'): string[] {
  const folder = `locales/${language}/${part}`;
  const exports = modulesIn(folder).flatMap((module) =>
    namesIn(`${folder}/${module}.ts`, /(?<=^export const )\w+/gm).map((name) => ({ name, module })),
  );
  const isEnglish = language === 'en-US';
  const inherited = part === 'server' ? ['pages'] : [];
  return [
    ...(isEnglish ? [] : [`import type english from '../../en-US/${part}';`]),
    ...inherited.map((name) => `import ${name} from '../${name}';`),
    ...importsOf(exports),
    '',
    'export default {',
    ...[...inherited, ...exports.map(({ name }) => name)].map((name) => `  ...${name},`),
    isEnglish ? '};' : '} satisfies typeof english;',
  ];
}

const lists = new Map([
  ['contract/features.ts', routeList()],
  ['server/features/index.ts', handlerList()],
]);
for (const language of foldersIn('locales')) {
  for (const part of ['pages', 'server'] as const)
    lists.set(`locales/${language}/${part}/index.ts`, messageList(language, part));
}

const header = [
  "// Written by `npm run generate`. Don't edit it.",
  '// biome-ignore-all assist/source/organizeImports: generated.',
];

for (const [file, lines] of lists) {
  const text = [...header, ...lines, ''].join('\n');
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date. Run npm run generate.`);
    process.exitCode = 1;
  } else writeFileSync(file, text);
}
