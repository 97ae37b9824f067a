import { UserError } from '../src/workspace/user-error.ts';

/** Runs a script's body. A failure that was foreseen is one line, not a stack. */
export async function runScript(body: () => Promise<unknown>): Promise<void> {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
