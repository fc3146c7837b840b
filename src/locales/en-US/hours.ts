export const hours = {
  'timesheets.field.entries': 'Entries',
  'timesheets.field.minutes': 'Total',
  'timesheets.field.comment': 'Comment',
  'timesheets.field.status': 'Status',
  'timesheets.field.status.open': 'Not submitted',
  'timesheets.field.status.submitted': 'Submitted',
  'timesheets.field.status.approved': 'Approved',
  'timesheets.field.status.returned': 'Returned',
};
