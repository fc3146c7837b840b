import type { heatmap as english } from '../en-US/heatmap';

export const heatmap: typeof english = {
  'settings.field.heatmapLimits': '热力图分档界限',
};
