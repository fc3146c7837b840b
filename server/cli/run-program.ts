import type { Command } from 'commander';
import { withoutQuery } from '../platform/database/errors';
import { OperatorError } from '../platform/operator-error';
import { Refusal } from '../platform/refusal';
import { translate } from '../platform/translate';

/** An expected failure prints its cause alone; anything else, its stack too. */
export async function runProgram(program: Command): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof Refusal) console.error(translate('en-US', error.text));
    else console.error(error instanceof OperatorError ? error.message : withoutQuery(error));
    process.exitCode = 1;
  }
}
