export const settings = {
  'settings.unknownTimeZone': "The database doesn't know this time zone. Choose another city with the same time.",
  'settings.strictControlsOn': 'Strict controls are on. {rule}',
};
