import * as z from 'zod';

/** The measured points that a design was fitted to. */
export const measuredSchema = z.strictObject({});
