import type { palette as english } from '../en-US/palette';

export const palette: typeof english = {
  'palette.open': '搜索',
};
