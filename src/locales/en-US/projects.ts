export const projects = {
  'projects.field.name': 'Name',
  'projects.field.code': 'Code',
  'projects.field.description': 'Description',
  'projects.field.status': 'Status',
  'projects.field.archived': 'Archived',
  'projects.field.startsOn': 'Starts on',
  'projects.field.endsOn': 'Ends on',
  'projects.field.owner': 'Owner',
  'projects.field.members': 'Members',
};
