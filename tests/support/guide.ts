import { readdirSync, readFileSync } from 'node:fs';

/** A hunk's `+` lines go where its other lines say, which must occur exactly once. */
function applyHunk(file: string, text: string, hunk: string) {
  const lines = hunk.trimEnd().split('\n');
  const context = lines.filter((line) => !line.startsWith('+')).map((line) => `\n${line.slice(1)}`);
  const parts = text.split(context.join(''));
  if (parts.length !== 2) throw new Error(`${file} has these lines ${parts.length - 1} times:${context.join('')}`);
  return parts.join(lines.map((line) => `\n${line.slice(1)}`).join(''));
}

/** The files that a guide's code blocks create or change, with their new contents. Nothing is written. */
export function followGuide(path: string) {
  const files = new Map<string, string>();
  const migration = String(readdirSync('server/migrations').length + 1).padStart(4, '0');

  for (const [, language, block] of readFileSync(path, 'utf8').matchAll(/^```(diff|sql|tsx?)\n([\s\S]*?)^```/gm)) {
    for (const section of language === 'diff' ? block.split(/^(?=# )/m) : [block]) {
      const [heading, ...lines] = section.split('\n');
      const file = heading.split(' ')[1].replace('NNNN', migration);
      const text = lines.join('\n');
      files.set(file, language === 'diff' ? applyHunk(file, readFileSync(file, 'utf8'), text) : text);
    }
  }
  return files;
}
