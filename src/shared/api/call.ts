import type { z } from 'zod'

export type Thread = 'main' | 'worker'

/** One thing that the window or the command line can ask for: a schema for its input, and its result's type. */
export interface Call<Input extends z.ZodType, Result, Where extends Thread> {
  input: Input
  thread: Where
  /** Carries the type alone. */
  result?: Result
}

/** A call that needs the project file or the host. Its body is a handler in `src/main/handlers`. */
export function inMain<Result>(): <Input extends z.ZodType>(input: Input) => Call<Input, Result, 'main'> {
  return (input) => ({ input, thread: 'main' })
}

/** A call that only reads the open project. Its body is the operation of the same name in `src/worker/operations`. */
export function inWorker<Result>(): <Input extends z.ZodType>(input: Input) => Call<Input, Result, 'worker'> {
  return (input) => ({ input, thread: 'worker' })
}
