import { InputError } from '../../errors'
import { haversine } from '../../geo'
import type { Feed, Pattern } from '../../transit/feed'
import { type Call, type CallEdit, later, type LinesOf, passedThrough, withCallsEdited } from './calls'
import { type Line, metresAlong, metresOfEach } from './lines'
import { placeOfStop } from './stops'

/** Metres. The other direction mostly has stops of its own, across the street or around the block. */
export const OPPOSITE = 300

/** Stops of the feed, and the line of each hop between them. */
export interface Course {
  stops: number[]
  lines: Line[]
}

export interface Detour {
  out: Course
  /** For the trips that run the other way, from the last stop of `out` to its first. */
  back: Course | null
  /** Kilometres an hour. With null, each trip keeps its own mean speed between stops. */
  speed: number | null
  dwell: number
}

const patternsOf = (feed: Feed, route: number): Pattern[] =>
  feed.patterns.filter((pattern) => pattern.route === route)

/** Zero at one station. Distinct stops are never quite that near, so that the very stop wins over its twin. */
function apart(feed: Feed, a: number, b: number): number {
  if (placeOfStop(feed, a) === placeOfStop(feed, b)) return 0
  const [from, to] = [feed.stops[a].position, feed.stops[b].position]
  return from && to ? Math.max(haversine(from, to), 0.001) : Infinity
}

/** The nearest call of each time that the pattern comes within `reach` of the stop. */
function callsNear(feed: Feed, { stops }: Pattern, stop: number, reach: number): number[] {
  const metres = stops.map((each) => apart(feed, each, stop))
  const found: number[] = []
  metres.forEach((own, call) => {
    if (own > reach) return
    const last = found.length - 1
    if (call === 0 || metres[call - 1] > reach || (own === 0 && metres[found[last]] === 0)) found.push(call)
    else if (own < metres[found[last]]) found[last] = call
  })
  return found
}

const movingTime = (calls: Call[]): number =>
  calls.slice(1).reduce((sum, call, at) => sum + call.arrival - calls[at].departure, 0)

/** Seconds a metre in motion, over the first of these stretches that takes time and has a length. */
function ownPace(...stretches: Call[][]): number {
  for (const calls of stretches) {
    const pace = movingTime(calls) / metresAlong(calls.slice(1).flatMap(({ line }) => line))
    if (pace > 0 && pace < Infinity) return pace
  }
  throw new InputError('The route has no speed of its own to go by. Give one.')
}

/** The calls of a course, leaving its first stop at time zero. Time in motion is rounded as a running total. */
function callsAlong({ stops, lines }: Course, pace: number, dwell: number): Call[] {
  const lengths = metresOfEach(lines)
  let metres = 0
  return stops.map((stop, call) => {
    metres += lengths[call - 1] ?? 0
    const arrival = Math.round(metres * pace) + Math.max(0, call - 1) * dwell
    const stands = call === 0 || call === stops.length - 1 ? 0 : dwell
    return { stop, bars: 0, arrival, departure: arrival + stands, line: lines[call - 1] ?? [] }
  })
}

/** The course, with its line reaching back to where the trip's own ends, and on to where that goes on. */
function joined({ stops, lines }: Course, before: Line, after: Line): Course {
  const whole = lines.map((line, hop) => [
    ...(hop === 0 ? before.slice(-1) : []),
    ...line,
    ...(hop === lines.length - 1 ? after.slice(0, 1) : []),
  ])
  return { stops, lines: whole }
}

type Span = [first: number, last: number]

/** The calls between two of a trip give way to those of the course. What follows comes as much later as that takes. */
function spliced(calls: Call[], [first, last]: Span, course: Course, { speed, dwell }: Detour): Call[] {
  const pace = speed === null ? ownPace(calls.slice(first, last + 1), calls) : 3.6 / speed
  const whole = joined(course, calls[first + 1].line.slice(0, 1), calls[last].line.slice(-1))
  const drawn = later(callsAlong(whole, pace, dwell), calls[first].departure)
  const { arrival, line } = drawn[drawn.length - 1]
  const [rejoined, ...rest] = later(calls.slice(last), arrival - calls[last].arrival)
  return [...calls.slice(0, first + 1), ...drawn.slice(1, -1), { ...rejoined, line }, ...rest]
}

/** The shortest stretch from a call near the course's first stop to one near its last, clear of the stretch `taken`. */
function spanOf(
  feed: Feed,
  pattern: Pattern,
  { stops }: Course,
  reach: number,
  taken?: Span,
): Span | undefined {
  const [from, to] = [stops[0], stops[stops.length - 1]]
  const near = (stop: number, other: number): number[] =>
    callsNear(feed, pattern, stop, reach).filter(
      (call) => apart(feed, pattern.stops[call], stop) <= apart(feed, pattern.stops[call], other),
    )
  return near(from, to)
    .flatMap((first) => near(to, from).map((last): Span => [first, last]))
    .filter(([first, last]) => first < last && (!taken || last <= taken[0] || first >= taken[1]))
    .sort((a, b) => a[1] - a[0] - (b[1] - b[0]))
    .at(0)
}

/** Trips that call at the course's first stop and later at its last take it between the two. */
export function withDetour<Source extends Feed>(
  feed: Source,
  route: number,
  detour: Detour,
  linesOf: LinesOf,
): Source {
  const { out, back } = detour
  const edits = new Map<Pattern, CallEdit>()
  let [isTaken, isTakenBack] = [false, false]
  for (const pattern of patternsOf(feed, route)) {
    const there = spanOf(feed, pattern, out, 0)
    const home = back && spanOf(feed, pattern, back, OPPOSITE, there)
    isTaken ||= there !== undefined
    isTakenBack ||= Boolean(home)
    // The later stretch comes first, which leaves the calls of the earlier in their places.
    const parts = [
      ...(there ? [{ span: there, course: out }] : []),
      ...(home ? [{ span: home, course: back }] : []),
    ].sort((a, b) => b.span[0] - a.span[0])
    if (parts.length > 0)
      edits.set(pattern, (calls) =>
        parts.reduce((all, { span, course }) => spliced(all, span, course, detour), calls),
      )
  }
  const [from, to] = [out.stops[0], out.stops[out.stops.length - 1]].map((stop) => feed.stops[stop].name)
  if (!isTaken)
    throw new InputError(
      `No trip of the route calls at ${from} and later at ${to}. Begin and end the line at stops of the route, in its direction.`,
    )
  if (back && !isTakenBack)
    throw new InputError(
      `No trip of the route runs back within ${OPPOSITE} m of ${to} and of ${from}. Reroute it one way only.`,
    )
  return withCallsEdited(feed, edits, linesOf)
}

/** Trips that end at the course's first stop run on along it. Those that start there set out earlier, from its far end. */
export function withExtension<Source extends Feed>(
  feed: Source,
  route: number,
  { out, back, speed, dwell }: Detour,
  linesOf: LinesOf,
): Source {
  const [terminus] = out.stops
  let setsOut = false
  const edits = new Map<Pattern, CallEdit>()
  for (const pattern of patternsOf(feed, route)) {
    const [starts, ends] = [pattern.stops[0], pattern.stops[pattern.stops.length - 1]].map((stop) =>
      apart(feed, stop, terminus),
    )
    const inbound = starts <= OPPOSITE ? back : null
    setsOut ||= inbound !== null
    if (!inbound && ends > OPPOSITE) continue
    edits.set(pattern, (own) => {
      const pace = speed === null ? ownPace(own) : 3.6 / speed
      let calls = own
      if (ends <= OPPOSITE) {
        const end = passedThrough(calls[calls.length - 1])
        const departure = end.arrival + dwell
        const drawn = callsAlong(joined(out, end.line, []), pace, dwell)
        calls = [...calls.slice(0, -1), { ...end, departure }, ...later(drawn.slice(1), departure)]
      }
      if (inbound) {
        const start = passedThrough(calls[0])
        const arrival = start.departure - dwell
        const drawn = callsAlong(joined(inbound, [], calls[1].line), pace, dwell)
        const { arrival: takes, line } = drawn[drawn.length - 1]
        calls = [
          ...later(drawn.slice(0, -1), arrival - takes),
          { ...start, arrival, line },
          ...calls.slice(1),
        ]
      }
      return calls
    })
  }
  if (edits.size === 0)
    throw new InputError(
      `No trip of the route ${back ? 'starts or ends' : 'ends'} at ${feed.stops[terminus].name}. Begin the line at an end of the route.`,
    )
  if (back && !setsOut)
    throw new InputError(
      `No trip of the route starts within ${OPPOSITE} m of ${feed.stops[terminus].name}. Extend it one way only.`,
    )
  return withCallsEdited(feed, edits, linesOf)
}

/**
 * The route turns at the stop `at`, and no longer goes on to `end`. Each trip is split where it passes `at`. A part goes
 * if it leads to `end`, or if most of its stops are on parts that do, as those of a short turn are.
 */
export function withShortening<Source extends Feed>(
  feed: Source,
  route: number,
  { at, end }: { at: number; end: number },
  linesOf: LinesOf,
): Source {
  const split = patternsOf(feed, route).map((pattern) => {
    const cuts = callsNear(feed, pattern, at, OPPOSITE)
    const ends = callsNear(feed, pattern, end, OPPOSITE).filter((call) => !cuts.includes(call))
    const bounds = [...new Set([0, ...cuts, pattern.stops.length - 1])]
    const parts = bounds.slice(1).map((last, part) => {
      const first = bounds[part]
      const own = [...pattern.stops.keys()].slice(first, last + 1).filter((call) => !cuts.includes(call))
      const places = own.map((call) => placeOfStop(feed, pattern.stops[call]))
      return { first, last, places, leadsThere: cuts.length > 0 && own.some((call) => ends.includes(call)) }
    })
    return { pattern, parts, passesBy: cuts.length === 0 && ends.length > 0 }
  })
  const lost = new Set(
    split.flatMap(({ parts }) => parts.flatMap((part) => (part.leadsThere ? part.places : []))),
  )
  if (lost.size === 0)
    throw new InputError(
      `No trip of the route runs between ${feed.stops[at].name} and ${feed.stops[end].name}.`,
    )
  const edits = new Map<Pattern, CallEdit>()
  for (const { pattern, parts, passesBy } of split) {
    const kept = parts.filter(
      ({ leadsThere, places }) =>
        !leadsThere && places.filter((place) => lost.has(place)).length * 2 <= places.length,
    )
    if (passesBy && kept.length > 0)
      throw new InputError(
        `Some trips serve ${feed.stops[end].name} without calling within ${OPPOSITE} m of ${feed.stops[at].name}. Turn the route at a stop that all of them pass.`,
      )
    if (kept.length < parts.length)
      edits.set(pattern, (calls) =>
        kept.reduce(
          (before: Call[], { first, last }) => turned(before, calls.slice(first, last + 1), calls),
          [],
        ),
      )
  }
  return withCallsEdited(feed, edits, linesOf)
}

/** A trip that ran out and back in one goes straight from the end of one part to the start of the next, at its own speed. */
function turned(before: Call[], [start, ...rest]: Call[], whole: Call[]): Call[] {
  const end = before.at(-1)
  if (!end) return [start, ...rest]
  if (end.stop === start.stop) return [...before, ...later(rest, end.departure - start.departure)]
  const line = [...end.line.slice(-1), ...rest[0].line.slice(0, 1)]
  const arrival = end.departure + Math.round(metresAlong(line) * ownPace(whole))
  return [...before, ...later([{ ...start, line }, ...rest], arrival - start.arrival)]
}

/**
 * The route passes these stops on its usual line. Each one on the way gains a trip `saves` seconds, but no more than it
 * took from reaching that stop to reaching the next.
 */
export function withStopsSkipped<Source extends Feed>(
  feed: Source,
  route: number,
  { stops, saves }: { stops: number[]; saves: number },
  linesOf: LinesOf,
): Source {
  const isAt = (stop: number, named: number): boolean => stop === named || feed.stops[stop].station === named
  const isSkipped = (stop: number): boolean => stops.some((named) => isAt(stop, named))
  const patterns = patternsOf(feed, route).filter((pattern) => pattern.stops.some(isSkipped))
  const stray = stops.find((named) => !patterns.some((each) => each.stops.some((stop) => isAt(stop, named))))
  if (stray !== undefined) throw new InputError(`The route does not call at ${feed.stops[stray].name}.`)
  const edit: CallEdit = (calls) => {
    const kept: Call[] = []
    let gained = 0
    let passed: Line = []
    calls.forEach((call, at) => {
      passed = [...passed, ...call.line]
      if (!isSkipped(call.stop)) {
        kept.push(...later([{ ...call, line: passed }], -gained))
        passed = []
      } else if (kept.length > 0) gained += Math.min(saves, (calls[at + 1] ?? call).arrival - call.arrival)
    })
    return kept
  }
  return withCallsEdited(feed, new Map(patterns.map((pattern) => [pattern, edit])), linesOf)
}
