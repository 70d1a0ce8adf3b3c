import { addTo, cached } from '../../core/arrays'
import { NONE } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'

type Tally = Map<string, number>

function count<Key>(tallies: Map<Key, Tally>, key: Key, text: string, trips: number): void {
  const tally = cached(tallies, key, (): Tally => new Map())
  tally.set(text, (tally.get(text) ?? 0) + trips)
}

const commonest = (tally?: Tally): string[] =>
  [...(tally ?? [])].sort((a, b) => b[1] - a[1]).map(([text]) => text)

/**
 * Words for each served stop or station that shares its name with another: where most of its trips head, and where that
 * does not tell the two apart, the stop that most call at next.
 */
export function directionsOf({ stops, patterns, trips }: Network): Map<number, string> {
  const byName = new Map<string, number[]>()
  stops.forEach(({ name, station }, stop) => station === NONE && name && addTo(byName, name, stop))
  const signs = new Map<number, Tally>()
  trips.pattern.forEach((pattern, trip) => count(signs, pattern, trips.headsigns[trip], 1))

  const [heads, nexts, ends] = [new Map<number, Tally>(), new Map<number, Tally>(), new Set<number>()]
  for (const [pattern, tally] of signs) {
    const calls = patterns[pattern].stops.map((stop) =>
      stops[stop].station === NONE ? stop : stops[stop].station,
    )
    const last = calls[calls.length - 1]
    ends.add(last)
    calls.slice(0, -1).forEach((stop, call) => {
      if (byName.get(stops[stop].name)?.length === 1) return
      for (const [sign, many] of tally) {
        count(heads, stop, sign || stops[last].name, many)
        count(nexts, stop, stops[calls[call + 1]].name, many)
      }
    })
  }

  function headOf(stop: number): string {
    const [first, ...others] = commonest(heads.get(stop))
    if (first === undefined) return ends.has(stop) ? 'End of the line' : ''
    // Some feeds write the direction out, as in "North to Downtown".
    return (/\bto\b/i.test(first) ? first : `To ${first}`) + (others.length > 0 ? ' and elsewhere' : '')
  }
  const directions = new Map<number, string>()
  for (const namesakes of byName.values()) {
    if (namesakes.length === 1) continue
    const words = namesakes.map(headOf)
    namesakes.forEach((stop, at) => {
      const isAlike = words.indexOf(words[at]) !== words.lastIndexOf(words[at])
      const next = isAlike && commonest(nexts.get(stop)).at(0)
      if (words[at]) directions.set(stop, next ? `${words[at]}, next stop ${next}` : words[at])
    })
  }
  return directions
}
