import { cached } from '../../arrays'
import { NONE } from '../../transit/feed'
import type { Network } from '../../transit/network'
import type { Run } from '../../transit/runs'
import type { Calls } from '../../transit/sweep/calls'
import type { RunIndex } from '../../transit/sweep/indexes'

/** What journeys can use of a network besides its stops. The numbers hold for all its hours. */
export interface Parts {
  stops: number
  /** From a stop to the next, on any route. `pattern` and `call` say where a trip does so. */
  segments: { from: number; to: number; pattern: number; call: number }[]
  /** A segment on one route. */
  links: { route: number; segment: number }[]
  routeStops: { route: number; stop: number }[]
  /** By pattern and call. The first call ends no link. */
  ofPatterns: { links: number[]; routeStops: number[] }[]
}

/** By call of a board: its route and stop, and the link and segment that lead into it. */
export type PartsOfCalls = Record<'route' | 'stop' | 'routeStop' | 'link' | 'segment', Int32Array>

export function partsOf({ stops: { length: stops }, patterns }: Network): Parts {
  const parts: Parts = { stops, segments: [], links: [], routeStops: [], ofPatterns: [] }
  const numbering = <Part>(list: Part[]): ((key: string, part: Part) => number) => {
    const numbers = new Map<string, number>()
    return (key, part) => cached(numbers, key, () => list.push(part) - 1)
  }
  const [segmentOf, linkOf, routeStopOf] = [
    numbering(parts.segments),
    numbering(parts.links),
    numbering(parts.routeStops),
  ]
  parts.ofPatterns = patterns.map(({ route, stops }, pattern) => ({
    routeStops: stops.map((stop) => routeStopOf(`${route} ${stop}`, { route, stop })),
    links: stops.map((to, call) => {
      if (call === 0) return NONE
      const from = stops[call - 1]
      const segment = segmentOf(`${from} ${to}`, { from, to, pattern, call: call - 1 })
      return linkOf(`${route} ${segment}`, { route, segment })
    }),
  }))
  return parts
}

/** `calls` are those of `runs`. */
export function partsOfCalls(network: Network, parts: Parts, runs: Run[], calls: Calls): PartsOfCalls {
  const [route, stop, routeStop, link, segment] = [0, 1, 2, 3, 4].map(() =>
    new Int32Array(calls.callCount).fill(NONE),
  )
  runs.forEach((run, index) => {
    const first = calls.firstCall[index as RunIndex]
    if (route[first] !== NONE) return
    const pattern = network.trips.pattern[run.trip]
    const { links, routeStops } = parts.ofPatterns[pattern]
    route.fill(run.route, first, first + links.length)
    stop.set(network.patterns[pattern].stops, first)
    routeStop.set(routeStops, first)
    link.set(links, first)
    for (let call = 1; call < links.length; call++) segment[first + call] = parts.links[links[call]].segment
  })
  return { route, stop, routeStop, link, segment }
}
