export const settings = {
  'settings.company': 'Company',
  'settings.field.name': 'Company name',
  'settings.field.timeZone': 'Time zone',
  'settings.field.currency': 'Currency',
  'settings.field.projectCodePrefix': 'Prefix of project codes',
  'settings.projectCodePrefix.hint': 'Existing projects keep their codes.',
  'settings.name.required': 'Enter the company’s name.',
  'settings.timeZone.hint': 'Everybody sees times in this zone, wherever they are.',
  'settings.currency.hint': 'Changing it converts no amounts.',
  'settings.saved': 'The settings have been saved.',
  'settings.sms.title': 'Failed text messages',
  'settings.sms.description':
    'While the gateway is down, “backdesk login-code” on the server prints a code for anybody who needs one.',
  'settings.sms.at': 'Time',
  'settings.sms.mobile': 'Number',
  'settings.sms.reason': 'Cause',
  'settings.sms.none': 'None in the last week',
};
