/** An error that the operator can fix. The command prints the message, without a stack, and exits 1. */
export class OperatorError extends Error {}
