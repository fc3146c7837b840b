import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findPackageRoot(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return found ? folder : findPackageRoot(dirname(folder));
}

/** The same folder whether this code runs from its source or from the bundle in lib/. */
export const packageRoot = findPackageRoot(__dirname);
