import type { Command } from 'commander';
import { withoutQuery } from '../platform/database/errors';
import { OperatorError } from '../platform/operator-error';
import { Refusal } from '../platform/refusal';

/** An expected failure prints its cause alone; anything else, its stack too. */
export async function runProgram(program: Command): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    console.error(error instanceof OperatorError || error instanceof Refusal ? error.message : withoutQuery(error));
    process.exitCode = 1;
  }
}
