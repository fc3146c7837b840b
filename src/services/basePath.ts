/** Where the bundler loads chunks from. scripts/finish-site.ts sets it, and the bundler hands it on to workers. */
declare const TURBOPACK_CHUNK_BASE_PATH: string | undefined;

/** The sub-path that the app is served under, such as `/desk`. Empty at the root of a host. */
export const basePath = typeof TURBOPACK_CHUNK_BASE_PATH === 'string' ? TURBOPACK_CHUNK_BASE_PATH.slice(0, -1) : '';

/** For an address that goes to the browser itself. `Link`, `Navigate` and Umi's `history` add the base on their own. */
export function withBase(path: string): string {
  return basePath + path;
}

/** The open page's path as the routes name it, for code that can't call `useLocation`. */
export function currentPath(): string {
  return location.pathname.slice(basePath.length);
}

/** Keeps a storage key or a channel's name apart from that of another installation on the same host. */
export function ownKey(name: string): string {
  return name + basePath;
}
