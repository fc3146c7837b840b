import { type Palette, palettes } from '@contract/heatmap/palettes';

export function variablesOf(palette: Palette): Record<string, string> {
  return Object.fromEntries(
    palettes[palette].flatMap(([fill, ink], band) => [
      [`--band-${band}`, fill],
      [`--ink-${band}`, ink],
    ]),
  );
}
