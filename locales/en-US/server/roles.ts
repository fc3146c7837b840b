export const roles = {
  'roles.exceedsOwnAccess': "This involves access that you don't hold yourself. Ask an administrator to do it.",
  'roles.builtInRoleIsFixed': "A built-in role can't be changed. Copy it, and change the copy.",
  'roles.roleInUse': 'Some people still have this role. Take it from them first.',
  'roles.roleApproves':
    'An approval route or a waiting request has a step for this role. Change the route, or reassign the step, first.',
  'roles.nameTaken': 'Another role has this name.',
};
