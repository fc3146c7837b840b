import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';

type Part = 'openapi' | 'help' | 'kit' | 'migrations' | 'replies';

/** Its folders stand for what people have written against and stored. Never change one: add another. */
const root = 'tests/releases';

export const keptReleases = () => readdirSync(root);

export const folderOf = (release: string) => `${root}/${release}`;

export const backupOf = (release: string) => `${folderOf(release)}/company.backup`;

export function readKept(release: string, part: Part) {
  return JSON.parse(gunzipSync(readFileSync(`${folderOf(release)}/${part}.json.gz`)).toString());
}

export function keep(release: string, part: Part, value: unknown) {
  writeFileSync(`${folderOf(release)}/${part}.json.gz`, gzipSync(JSON.stringify(value, null, 1)));
}

export function readMigrations() {
  const names = readdirSync('server/migrations').filter((name) => name.endsWith('.sql'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(`server/migrations/${name}`, 'utf8')]));
}
