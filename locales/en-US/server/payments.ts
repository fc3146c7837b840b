export const payments = {
  'payments.duplicateReceipt': 'A receipt is also on another request',
  'payments.wrongStatus': "This can't be done to a request in its present status.",
  'payments.ownRequest': 'Nobody handles, approves or pays their own request.',
  'payments.approvedAndPaid': 'You approved this request, so somebody else must pay it.',
  'payments.reversedAlone': 'You made this payment, so somebody else from finance must reverse it.',
  'payments.tooManyDrafts': 'You have {limit, number} drafts, which is the limit. Submit or delete some first.',
  'payments.referenceNeeded': "Enter the bank's reference.",
  'payments.budgetLineGone': 'This budget line no longer exists. Choose another.',
};
