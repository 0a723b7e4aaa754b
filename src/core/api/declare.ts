import type * as z from 'zod';

/** One call of the API: the schema that its argument must pass, and the type of its result. */
export interface Call<Input extends z.ZodType = z.ZodType, Result = unknown> {
  input: Input;
  /** Never set: it only carries the type. */
  result?: Result;
}

/** Declares a call, as in `takes(z.strictObject({ id: z.int() })).gives<Project>()`. */
export function takes<Input extends z.ZodType>(input: Input): { gives<Result = void>(): Call<Input, Result> } {
  return { gives: () => ({ input }) };
}
