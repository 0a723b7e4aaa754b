// The command line: it runs one command, and turns its errors into an exit status.
import { CommanderError } from 'commander';
import { InputError, Refusal } from '../../core/errors';
import { run } from './program';

export async function main(words: string[]): Promise<void> {
  try {
    await run(words);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (error instanceof InputError || error instanceof Refusal) {
      process.stderr.write(`camwright: ${error.message}\n`);
      process.exitCode = error instanceof InputError ? 2 : 1;
    } else {
      process.stderr.write(`camwright: a fault in Camwright itself. Please report it.\n${(error as Error).stack}\n`);
      process.exitCode = 70;
    }
  }
}
