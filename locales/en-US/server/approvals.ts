export const approvals = {
  'approvals.nudgedToday': 'You can nudge once a day.',
  'approvals.notYourTurn': 'This step is for somebody else to take.',
  'approvals.notWaiting': 'This no longer waits for a decision.',
  'approvals.cannotBeRefused': 'This type of request can be returned, but not refused.',
  'approvals.alreadyInRound':
    '{name} already has a step in this round, and nobody approves twice. Choose somebody else.',
  'approvals.notSelfOrRequester': 'Choose somebody other than yourself and the requester.',
  'approvals.comesBackByDelegation':
    '{name} has delegated to you, so the step would come to you. Choose somebody else.',
  'approvals.mayNotRead': "{name}'s roles don't let them open this type of request. Choose somebody else.",
  'approvals.tooManySteps': 'Approvers can be added until a round has {limit} steps.',
  'approvals.builtInStepsChanged':
    "Keep the built-in steps, each once, and finance's handling first. Add others around the heads.",
  'approvals.unknownRole': 'This role no longer exists. Choose another.',
};
