export const auth = {
  'auth.justSent': 'A code was just requested for this number.',
  'auth.tooManyCodes': 'Too many codes for this number.',
  'auth.tooManyCodesFromNetwork': 'Too many codes were requested from your network.',
  'auth.dailyCap': 'Backdesk has reached its daily cap on text messages.',
  'auth.tooManyWrongCodes': 'Too many wrong codes for this number.',
  'auth.wrongCode': 'This code is wrong or no longer valid. Check it, or ask for a new one.',
  'auth.gatewayFailed': "The message wasn't sent. {message}",
  'auth.codeText': 'Your Backdesk sign-in code is {code}. It expires in {minutes} minutes. Do not share it.',
};
