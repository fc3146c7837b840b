/** A receipt that browsers can't show as it is. */
export interface Drawing {
  /** Pictures, as data URLs. */
  pages: string[];
  pageCount: number;
  /** Something is missing from the pages, such as a scan that couldn't be decoded. */
  hasGaps: boolean;
}

/** Enough to read small print, and the same for a till slip and a poster. */
export const longSidePixels = 1800;

export function createCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on');
  return context;
}
