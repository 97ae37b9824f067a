import type { Failure, Outcome } from './contract.ts';

/** A `Failure` while it is being thrown, in any of the app's processes. */
export class ShellError extends Error {
  readonly kind: Failure['kind'];

  constructor(kind: Failure['kind'], message: string) {
    super(message);
    this.kind = kind;
  }
}

export function cancelled(): ShellError {
  return new ShellError('cancelled', 'Cancelled.');
}

export function refused(message: string): ShellError {
  return new ShellError('refused', message);
}

/** True for a dismissed dialog and for a request that was given up: nothing to tell the user. */
export function isCancelled(error: unknown): boolean {
  return error instanceof ShellError && error.kind === 'cancelled';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export async function outcomeOf<Value>(
  work: () => Value | Promise<Value>,
): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof ShellError) return { ok: false, kind: error.kind, message: error.message };
    console.error(error);
    return { ok: false, kind: 'crashed', message: messageOf(error) };
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new ShellError(outcome.kind, outcome.message);
  return outcome.value;
}
