export const departments = {
  'departments.unknownDepartment': 'This department no longer exists. Choose another.',
  'departments.parentOutOfScope': 'Choose one of the departments that you manage.',
  'departments.cycle': "A department can't move into itself, or into one below it.",
  'departments.ownChain':
    'Your own requests go through this department, so somebody outside it must change its place, head or limit.',
  'departments.tooDeep': 'Departments can be at most {limit} levels deep.',
  'departments.tooMany': 'A company can have at most {limit} departments.',
  'departments.branchChanged':
    'Departments were added or removed below this one in the meantime. Check what would go, then try again.',
  'departments.destinationNeeded': 'People still belong here. Choose a department for them, outside those that go.',
  'departments.nameTaken': 'Another department in the same place has this name.',
};
