export const bandCount = 8;

export const allBands = Array.from({ length: bandCount }, (_, band) => band);

/** `limits` are in hours, and each belongs to the band above it. */
export function bandOf(minutes: number, limits: readonly number[]): number {
  const hours = minutes / 60;
  return limits.findLastIndex((limit) => hours >= limit) + 1;
}

export function bandLabel(band: number, limits: readonly number[]): string {
  const [lower, upper] = [limits[band - 1], limits[band]];
  if (lower === undefined) return `< ${upper}`;
  return upper === undefined ? `≥ ${lower}` : `${lower}–${upper}`;
}

/** Hours to a tenth. Never rounded up to a limit, which would contradict the cell's colour, nor down to nothing. */
export function roundWithinBand(minutes: number, limits: readonly number[]): number {
  const nearest = Math.round(minutes / 6);
  const tenths = bandOf(nearest * 6, limits) > bandOf(minutes, limits) ? nearest - 1 : nearest;
  return Math.max(tenths, 1) / 10;
}
