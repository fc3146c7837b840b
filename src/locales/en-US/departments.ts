export const departments = {
  'departments.field.name': 'Name',
  'departments.field.parent': 'Part of',
  'departments.field.head': 'Head',
  'departments.field.approvalLimit': 'Approval limit',
};
