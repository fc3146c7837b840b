export const texts = {
  'en-US': {
    total: (count: number): string => `${count.toLocaleString('en-US')} in all`,
    found: (found: number, count: number): string =>
      `${found.toLocaleString('en-US')} of ${count.toLocaleString('en-US')} found`,
    open: 'Open',
    collapse: 'Collapse',
    openAll: 'Open all',
    collapseAll: 'Collapse all',
    dropAtTop: 'Drop here to move it to the top level',
    nothingYet: 'Nothing here yet',
    noMatch: 'Nothing matches this search',
  },
  'zh-CN': {
    total: (count: number): string => `共 ${count.toLocaleString('zh-CN')} 个`,
    found: (found: number, count: number): string =>
      `找到 ${found.toLocaleString('zh-CN')} 个，共 ${count.toLocaleString('zh-CN')} 个`,
    open: '展开',
    collapse: '收起',
    openAll: '全部展开',
    collapseAll: '全部收起',
    dropAtTop: '拖到此处，移至最上层',
    nothingYet: '暂无内容',
    noMatch: '没有符合搜索条件的结果',
  },
};
