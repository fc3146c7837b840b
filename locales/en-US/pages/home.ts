export const home = {
  'home.greeting': 'Hello, {name}',
  'home.access': 'What your roles allow',
  'home.smsFailures': '{count, plural, one {# sign-in code} other {# sign-in codes}} couldn’t be sent in the last week',
  'home.seeAll': '{count, plural, one {See list} other {See all #}}',
  'home.mine': 'My requests',
  'home.missingWeeks.empty': 'You have submitted every finished week',
  'home.recordHours': 'Record hours',
  'home.budgets': 'Budget use of my projects',
  'home.budgets.empty': 'You aren’t on any project',
  'home.budgets.used': '{percent}% of {total}',
};
