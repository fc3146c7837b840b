import { homedir } from 'node:os';
import path from 'node:path';
import { isRoot } from './system';

/** Where the database called `name` lives by default. Root's home won't do: PostgreSQL's user can't enter it. */
export function defaultDataFolder(name: string): string {
  return path.join(isRoot() ? '/var/lib' : xdgFolder('XDG_DATA_HOME', '.local/share'), 'backdesk', name);
}

export function cacheFolder(): string {
  return path.join(isRoot() ? '/var/cache' : xdgFolder('XDG_CACHE_HOME', '.cache'), 'backdesk');
}

function xdgFolder(variable: string, fallback: string): string {
  const folder = process.env[variable];
  return folder && path.isAbsolute(folder) ? folder : path.join(homedir(), fallback);
}
