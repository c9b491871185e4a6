/** An edit that cannot be made. Its message is for the person who asked for it. */
export class EditError extends Error {
  override name = 'EditError';
}
