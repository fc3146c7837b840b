const [dark, light] = ['#16130F', '#FFFFFF'];

/** Each band's fill and text. Both are opaque, so their contrast is the same in either theme. */
export const palettes = {
  standard: [
    ['#60AA3C', dark],
    ['#CBE6B8', dark],
    ['#FFD5D5', dark],
    ['#FFAEAA', dark],
    ['#F8847E', dark],
    ['#EA5851', dark],
    ['#C62622', light],
    ['#900908', light],
  ],
  // Blue against orange, which all common kinds of colour blindness tell apart.
  safe: [
    ['#4F9BCB', dark],
    ['#BBDAEC', dark],
    ['#FEE8C0', dark],
    ['#FDC980', dark],
    ['#F5A142', dark],
    ['#D9741A', dark],
    ['#A34A06', light],
    ['#662C04', light],
  ],
} as const;

export type Palette = keyof typeof palettes;
