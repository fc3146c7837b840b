export const people = {
  'people.notVisible': 'Choose among the people whom you may see.',
  'people.deactivatedChosen': '{name} is deactivated. Choose somebody else.',
  'people.mobileProtected':
    'Only somebody who may see this number, and holds all the access that this person has, can change it. For an approver, that is an administrator.',
  'people.ownDepartment': 'Somebody else must change your department.',
  'people.departmentOutOfScope': 'Choose one of the departments whose people you manage.',
  'people.sortForbidden': "You can't sort by a field that you may not see for everybody in the list.",
  'people.unknownRole': 'One of these roles no longer exists. Remove it.',
  'people.lastAdministrator':
    'This would leave no administrator who can sign in. Make somebody else an administrator first.',
  'people.mobileTaken': 'Somebody else, perhaps deactivated, has this mobile number.',
  'people.staffNumberTaken': 'Somebody else, perhaps deactivated, has this staff number.',
  'people.emailTaken': 'Somebody else, perhaps deactivated, has this email address.',
  'people.departmentGone': 'This department no longer exists. Choose another.',
  'people.moveForbidden':
    'Moving these people takes the permission to manage people, both where they are and where they go.',
};
