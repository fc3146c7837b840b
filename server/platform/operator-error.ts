/** A fault that whoever runs the command can mend. The command prints the message, without a stack, and exits 1. */
export class OperatorError extends Error {}
