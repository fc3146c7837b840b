import type { exporting as english } from '../en-US/exports';

export const exporting: typeof english = {
  'exports.export': '导出',
  'exports.format.xlsx': 'Excel（.xlsx）',
  'exports.format.csv': 'CSV（.csv）',
  'exports.selection': '导出所选',
  'exports.selection.tooMany': '最多选择 {count} 行；也可以筛选后导出整个列表。',
  'exports.heatmap': '热力图（Excel）',
  'exports.heatmap.hours.xlsx': '每日工时明细（Excel）',
  'exports.heatmap.hours.csv': '每日工时明细（CSV）',
  'exports.hours.title': '导出我的工时',
  'exports.hours.week': '当前显示的周',
  'exports.hours.month': '本月',
  'exports.hours.lastMonth': '上月',
  'exports.hours.year': '今年',
  'exports.hours.from': '开始日期',
  'exports.hours.to': '结束日期',
  'exports.hours.open': '不限',
};
