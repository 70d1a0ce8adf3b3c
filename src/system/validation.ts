import type { z } from 'zod'
import { InputError } from '../core/errors'

/** For the faults that a user makes most. A schema's own message wins, and other faults keep the library's. */
function inPlainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type' && issue.expected === 'int') return 'expected a whole number'
  if (issue.code === 'too_big' && issue.origin === 'number')
    return `expected ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`
  if (issue.code !== 'too_small') return undefined
  if (issue.origin === 'number')
    return `expected ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`
  return issue.origin === 'string' && issue.minimum === 1 ? 'must not be blank' : undefined
}

/** `value` as the schema reads it, or an error that names the field at fault. */
export function validated<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  nameOf = (path: string): string => path,
): Value {
  const parsed = schema.safeParse(value, { error: inPlainWords })
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new InputError(path.length > 0 ? `${nameOf(path.join('.'))}: ${message}` : message)
}
