/** "Could not run, and this is why." The message is one line that is shown to the user as it is. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}
