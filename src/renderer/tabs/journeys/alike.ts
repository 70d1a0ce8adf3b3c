import type { Journey, Place, RideLeg } from '../../../shared/answer'
import { stopNamer } from '../../../shared/places'
import { edgesOf, formatEdges, hasNoLines, routesOf } from '../../ui/legs'

type Clock = (time: number) => string

/** Journeys whose rows would read the same. `index` is a journey's place in the list, and a lone one has no `difference`. */
export type Alike = { index: number; journey: Journey; difference: string }[]

/** In the order of their first journeys, so a further page only adds to the groups. */
export function groupAlike(journeys: Journey[], clock: Clock): Alike[] {
  const groups = new Map<string, number[]>()
  journeys.forEach((journey, index) => {
    const look = [clock(journey.start), clock(journey.arrival), ...routesOf(journey).map(({ name }) => name)]
    const key = JSON.stringify(hasNoLines(journey) ? index : look)
    const group = groups.get(key)
    if (group) group.push(index)
    else groups.set(key, [index])
  })
  return [...groups.values()].map((indexes) => {
    const members = indexes.map((index) => journeys[index])
    const differences = members.length > 1 ? differencesOf(members, clock) : ['']
    return indexes.map((index, at) => ({ index, journey: members[at], difference: differences[at] }))
  })
}

/** What each journey does that not all of them do: its stops, and only where those are alike its times, then its trips. */
function differencesOf(journeys: Journey[], clock: Clock): string[] {
  if (edgesOf(journeys[0]).length > 0) return journeys.map((journey) => formatEdges(edgesOf(journey)))
  const rides = journeys.map(ridesOf)
  const nameOf = stopNamer(rides.flat(2).flatMap(({ from, to }) => [from, to]))
  const levels: ((own: RideLeg[][]) => string[])[] = [
    (own) => stopsInWords(own, nameOf),
    (own) => own.map(([{ route, departure }]) => `takes ${route.name} at ${clock(departure)}`),
    (own) => own.map((legs) => `trip ${legs.map(({ trip }) => trip).join(' and ')}`),
    (own) => own.map((legs) => `leaves ${legs[0].route.name} at ${clock(legs[legs.length - 1].arrival)}`),
  ]
  const words = journeys.map(() => '')
  for (const level of levels) {
    const facts = rides.map(level)
    const twins = new Map<string, string[][]>()
    words.forEach((text, at) =>
      twins
        .set(text, twins.get(text) ?? [])
        .get(text)
        ?.push(facts[at]),
    )
    const varying = new Map(
      [...twins].map(([text, all]) => [
        text,
        all[0].map((fact, at) => all.some((other) => other[at] !== fact)),
      ]),
    )
    words.forEach((text, at) => {
      words[at] = [text, ...facts[at].filter((_, fact) => varying.get(text)?.[fact])]
        .filter(Boolean)
        .join(', ')
    })
  }
  return words.map((text) => text.charAt(0).toUpperCase() + text.slice(1) || 'Differs by under a minute')
}

/** A ride has several legs where the rider stays seated. */
function ridesOf({ legs }: Journey): RideLeg[][] {
  const rides: RideLeg[][] = []
  for (const leg of legs) {
    if (leg.kind === 'walk') continue
    if (leg.staysSeated) rides[rides.length - 1].push(leg)
    else rides.push([leg])
  }
  return rides
}

function stopsInWords(rides: RideLeg[][], nameOf: (stop: Place) => string): string[] {
  const ends = rides.map((legs) => ({ on: nameOf(legs[0].from), off: nameOf(legs[legs.length - 1].to) }))
  return ends.flatMap(({ on, off }, at) => {
    const next = ends.at(at + 1)?.on
    const onward = next === off ? `changes at ${off}` : `changes from ${off} to ${next}`
    return [...(at === 0 ? [`boards at ${on}`] : []), next === undefined ? `leaves at ${off}` : onward]
  })
}
