import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const docs = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');

function linksIn(page: string) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

function anchorsIn(page: string) {
  const headings = readFileSync(page, 'utf8').match(/(?<=^#+ ).+/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('every link in the docs leads to a file, and to a heading in it', () => {
  const broken = ['README.md', 'README.zh-CN.md', ...docs].flatMap((page) =>
    linksIn(page)
      .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)))
      .map((link) => ({ page, ...link })),
  );

  expect(broken).toEqual([]);
});

test('the index lists every page', () => {
  const index = join('docs', 'README.md');

  expect(linksIn(index).map(({ file }) => file)).toEqual(expect.arrayContaining(docs.filter((page) => page !== index)));
});
