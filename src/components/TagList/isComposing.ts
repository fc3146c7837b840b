import type { KeyboardEvent } from 'react';

/** Safari ends the composition before it sends the Enter that confirmed it, and marks that key only by this code. */
const inputMethodKeyCode = 229;

export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === inputMethodKeyCode;
}
