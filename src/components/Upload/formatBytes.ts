const kilobyte = 1024;
const megabyte = kilobyte ** 2;

/** `12 KB` or `1.5 MB`, counted in 1024s as file managers do. */
export function formatBytes(bytes: number): string {
  return bytes < megabyte ? `${Math.ceil(bytes / kilobyte)} KB` : `${Number((bytes / megabyte).toFixed(1))} MB`;
}
