export const delegations = {
  'delegations.field.delegate': 'Delegate',
  'delegations.field.startsOn': 'From',
  'delegations.field.endsOn': 'Until',
  'delegations.description':
    'A department head who is away can let a colleague approve payment requests in their place.',
  'delegations.approver': 'Approver',
  'delegations.state': 'Status',
  'delegations.state.active': 'In effect',
  'delegations.state.upcoming': 'Upcoming',
  'delegations.add': 'Delegate approvals',
  'delegations.empty': 'No delegations from you or to you',
  'delegations.end': 'End',
  'delegations.end.title': 'End the delegation to {name}?',
  'delegations.delegate.required': 'Choose who approves in your place.',
  'delegations.day.required': 'Choose a day.',
};
