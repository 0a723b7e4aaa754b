import * as z from 'zod';

/** How this design is laid out on paper, as it is kept in the design file. */
export const sheetSchema = z.strictObject({});
