export const personPage = {
  'personPage.projects': 'Projects',
  'personPage.hours': 'Recent hours',
  'personPage.requests': 'Payment requests',
  'personPage.projects.empty': 'No current projects that you may see',
  'personPage.hours.empty': 'No recent hours that you may see',
  'personPage.requests.empty': 'No requests that you may see',
};
