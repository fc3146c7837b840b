export const heatmap = {
  'settings.field.heatmapLimits': 'Limits of the heatmap’s bands',
};
