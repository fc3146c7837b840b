export const delegations = {
  'delegations.toSelf': 'Choose somebody other than yourself.',
  'delegations.endPassed': 'This day has already passed.',
};
