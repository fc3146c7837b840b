export const home = {
  'home.greeting': 'Hello, {name}',
  'home.access': 'What your roles allow',
  'home.smsFailures': '{count, plural, one {# sign-in code} other {# sign-in codes}} couldn’t be sent in the last week',
};
