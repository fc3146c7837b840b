export const palette = {
  'palette.open': 'Search',
};
