import type { Design } from '../../core/design/schema';
import { InputError } from '../../core/errors';
import { motionOf } from '../../core/motion/motion';

/** Why the design makes no mechanism, if it does not. */
export function assess(design: Design): { fault?: InputError } {
  try {
    motionOf(design);
    return {};
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}
