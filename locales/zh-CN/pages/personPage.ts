export const personPage = {
  'personPage.projects': '参与的项目',
  'personPage.hours': '近期工时',
  'personPage.requests': '付款申请',
  'personPage.projects.empty': '没有您可查看的当前项目',
  'personPage.hours.empty': '没有您可查看的近期工时',
  'personPage.requests.empty': '没有您可查看的申请',
};
