/** Systems report HEIC under either media type. Windows without its add-on reports no type at all. */
const otherNames: Record<string, string[]> = { 'image/heic': ['image/heif', '.heic', '.heif'] };

/** For a file input's `accept`. */
export function withOtherNames(accept: readonly string[]): string[] {
  return accept.flatMap((type) => [type, ...(otherNames[type] ?? [])]);
}

/** A file whose type the system doesn't know is let through. The server judges by content anyway. */
export function mayBeAccepted({ type }: File, accept: readonly string[]): boolean {
  return ['', 'application/octet-stream', ...withOtherNames(accept)].includes(type);
}
