export const texts = {
  'en-US': {
    total: (count: number): string => `${count.toLocaleString('en-US')} in all`,
    nothingYet: 'Nothing here yet',
    noMatch: 'Nothing matches these filters',
    clearFilters: 'Clear filters',
    selected: (count: number): string => `${count} selected`,
    select: (label: string): string => `Select ${label}`,
    clearSelection: 'Clear',
  },
  'zh-CN': {
    total: (count: number): string => `共 ${count.toLocaleString('zh-CN')} 条`,
    nothingYet: '暂无内容',
    noMatch: '没有符合条件的结果',
    clearFilters: '清除筛选',
    selected: (count: number): string => `已选 ${count} 项`,
    select: (label: string): string => `选择 ${label}`,
    clearSelection: '取消选择',
  },
};
