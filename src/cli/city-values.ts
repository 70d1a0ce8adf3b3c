import { InvalidArgumentError } from 'commander'
import type { Shard } from '../main/city/matrix'

export function shard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0]
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/8.')
  return { index, count }
}

export function workers(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1 to 999.')
  return Number(text)
}
