import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { followGuide } from '../../support/guide';

function importsIn(file: string, text: string) {
  return [...text.matchAll(/(?:from |import\()'(\.|@\/|@contract\/)(.*)'/g)].map(([, start, rest]) =>
    start === '.' ? join(dirname(file), start + rest) : join(start === '@/' ? 'src' : 'contract', rest),
  );
}

test.each([
  ['new-feature', 17],
  ['new-field', 5],
])('the guide %s fits the code as it is, and takes %i files', (name, count) => {
  const files = followGuide(`docs/developing/${name}.md`);
  const exists = (module: string) =>
    ['.ts', '.tsx', '/index.ts'].some((ending) => files.has(module + ending) || existsSync(module + ending));

  expect(files.size).toBe(count);
  expect([...files].flatMap(([file, text]) => importsIn(file, text)).filter((module) => !exists(module))).toEqual([]);
});
