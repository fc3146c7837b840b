export const delegations = {
  'delegations.field.delegate': 'Delegate',
  'delegations.field.startsOn': 'From',
  'delegations.field.endsOn': 'Until',
};
