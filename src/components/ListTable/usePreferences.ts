import { useMemo, useState } from 'react';
import type { ColumnLayout } from './columnLayout';

export const densities = ['large', 'middle', 'small'] as const;

export type Density = (typeof densities)[number];

export interface Preferences extends ColumnLayout {
  density?: Density;
}

const keysIn = (value: unknown): string[] => (Array.isArray(value) ? value.map(String) : []);

function read(key: string | undefined): Preferences {
  try {
    const { density, order, hidden, pinned } = JSON.parse((key && localStorage.getItem(key)) || '{}');
    const known = densities.find((name) => name === density);
    return { density: known, order: keysIn(order), hidden: keysIn(hidden), pinned: { ...pinned } };
  } catch {
    // Damaged or blocked storage gives the defaults.
    return {};
  }
}

/** The toolbar's choices. With a key they are kept in the browser; without one they last as long as the table. */
export function usePreferences(key: string | undefined): [Preferences, (changes: Preferences) => void] {
  const stored = useMemo(() => read(key), [key]);
  const [changed, setChanged] = useState<{ base: Preferences; value: Preferences }>();
  const preferences = changed?.base === stored ? changed.value : stored;

  function change(changes: Preferences): void {
    const value = { ...preferences, ...changes };
    setChanged({ base: stored, value });
    try {
      if (key) localStorage.setItem(key, JSON.stringify(value));
    } catch {
      // With full or blocked storage, the choice still holds until the page is left.
    }
  }
  return [preferences, change];
}
