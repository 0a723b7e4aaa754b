/** What the user gave cannot be understood. The message names the field, line or angle. Exit status 2. */
export class InputError extends Error {
  override name = 'InputError';

  /** `field` is the path of the offending value in the design, such as `motion.2.span`. */
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

/** The work was understood and cannot be done: an undercut, a gouge, an alarm, a lost port. Exit status 1. */
export class Refusal extends Error {
  override name = 'Refusal';
}
