import type { Line } from './tree';

/** Go to the line at an index, or open or close the present one. */
export type Step = { to: number } | { open: boolean };

/** What a key does on the line at `index`; undefined for a key that isn't the tree's. */
export function stepFor(
  key: string,
  lines: readonly Line<unknown>[],
  index: number,
  pageSize: number,
): Step | undefined {
  const { depth = 0, isOpen } = lines[index] ?? {};
  const by = (distance: number): Step => ({ to: Math.max(0, Math.min(index + distance, lines.length - 1)) });

  switch (key) {
    case 'ArrowDown':
      return by(1);
    case 'ArrowUp':
      return by(-1);
    case 'PageDown':
      return by(pageSize);
    case 'PageUp':
      return by(-pageSize);
    case 'End':
      return by(Infinity);
    case 'Home':
      return by(-Infinity);
    case 'ArrowRight':
      return isOpen === false ? { open: true } : by(isOpen ? 1 : 0);
    case 'ArrowLeft':
      if (isOpen) return { open: false };
      return depth === 0 ? by(0) : { to: lines.findLastIndex((line, at) => at < index && line.depth < depth) };
    default:
      return undefined;
  }
}
