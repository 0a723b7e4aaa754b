import * as z from 'zod';

// Zod would otherwise try eval as it makes its first schema, which the window's content policy reports as an error.
z.config({ jitless: true });

/** Far above any real cam, in either unit, and far below where doubles lose a micrometre. */
export const MAX_LENGTH = 100_000;

/** The fields that hold a length, which a change of units has to scale. */
export const lengths = z.registry<{ isLength: true }>();

/**
 * A length in the design's unit. It cannot have a default here, since 10 mm is not 10 in: make it optional,
 * and fill it in where it is turned into millimetres.
 */
export const length = (largest = MAX_LENGTH): z.ZodNumber =>
  z.number().min(-largest).max(largest).register(lengths, { isLength: true });

export const MAX_NAME = 200;
export const label = (): z.ZodString => z.string().max(MAX_NAME);
