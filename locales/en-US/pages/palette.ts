export const palette = {
  'palette.open': 'Search',
  'palette.placeholder': 'Find a page, person, project or request',
  'palette.pages': 'Pages',
  'palette.searching': 'Searching…',
  'palette.found': '{count, plural, =0 {Nothing found} one {# result} other {# results}}',
  'palette.keys': '↑ ↓ to choose · Enter to open · Esc to close',
};
