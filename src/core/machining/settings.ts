import * as z from 'zod';

/** How this design is machined, as it is kept in the design file. */
export const millingSchema = z.strictObject({});
