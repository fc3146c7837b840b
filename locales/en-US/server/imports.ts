export const imports = {
  'imports.heldByAnother': 'Somebody else, perhaps deactivated or outside your scope, has this {identifier}.',
  'imports.repeatsRow':
    'Row {row} is about the same person, with other values. Keep one of the two, or correct this cell.',
  'imports.nameNotUnique':
    "The name “{name}” alone doesn't tell who is meant. Add a staff number, mobile number or email address.",
  'imports.nameNeeded': 'This row matches nobody, and a new person needs a name.',
  'imports.personForbidden': "Your roles don't allow you to make this change to this person.",
  'imports.unknownWorker': '“{who}” matches nobody whose hours you may record. If they are new, import people first.',
  'imports.departmentNotUnique': 'Several departments are named “{name}”. Give the whole path, from the top.',
  'imports.departmentForbidden': "The department “{path}” doesn't exist, and your roles don't allow you to create it.",
  'imports.unknownProject':
    "“{name}” isn't the name or code of exactly one project. Choose a project for it, or have it created.",
  'imports.noProject': 'This row names no project. Choose one for such rows, or fill it in.',
  'imports.notesTooLong': "This day's notes on this project come to more than {limit} characters. Shorten them.",
  'imports.rowsRefused':
    '{count, plural, one {1 row is} other {{count} rows are}} refused, so nothing was imported. Correct the file, or skip refused rows.',
  'imports.changedMeanwhile':
    'Somebody changed one of these records during the import, so nothing was imported. Run it again.',
  'imports.anotherImportRuns': 'Another import is running. Try again when it has finished.',
  'imports.interrupted': 'The import was cut off, so nothing was imported. Run it again.',
  'imports.identifier.staffNumber': 'staff number',
  'imports.identifier.mobile': 'mobile number',
  'imports.identifier.email': 'email address',
  'imports.refusedRows.name': '{file}-refused',
  'imports.refusedRows.row': 'Row in file',
  'imports.refusedRows.cause': 'Cause',
  'imports.refusedRows.hasLeft': 'Has left',
  'imports.templateName.people': 'people-template',
  'imports.templateName.hours': 'hours-template',
};
