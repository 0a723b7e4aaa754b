import * as z from 'zod';

/** The drives that play this design's motion, as they are kept in the design file. */
export const servoSchema = z.strictObject({});
