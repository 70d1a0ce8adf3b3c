import type { z } from 'zod'

/** One thing that the window or the command line can ask for: a schema for its input, and its result's type. */
export interface Call<Input extends z.ZodType = z.ZodType, Result = unknown> {
  input: Input
  /** Carries the type alone. */
  result?: Result
}

export function returning<Result>(): <Input extends z.ZodType>(input: Input) => Call<Input, Result> {
  return (input) => ({ input })
}
