import type { z } from 'zod'
import { InputError } from '../core/errors'

/** `value` as the schema reads it, or an error that names the field at fault. */
export function validated<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  nameOf = (path: string): string => path,
): Value {
  const parsed = schema.safeParse(value)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new InputError(path.length > 0 ? `${nameOf(path.join('.'))}: ${message}` : message)
}
