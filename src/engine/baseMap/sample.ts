import FlatQueue from 'flatqueue'
import { metresOfSegment } from '../../core/streets/graph'
import { NO_TEXT, type Streets, textOf, WAY_CLASSES, WayFlag } from '../../core/streets/model'
import type { PlaceSet } from '../../shared/analysis'
import type { LonLat } from '../../shared/answer'
import { type Steps, stepsOf } from '../../shared/baseMap'
import { lonLatAt } from './features'

/** A search for more destinations than this keeps the window waiting. */
const MOST_POINTS = 8000
/** Metres. The first of these that needs no more points is taken, and else the last. */
const LIMITS = [50, 75, 100, 150, 200, 300, 400, 600, 1000, 2000]
/** Metres. Longer segments are divided, so that a point can lie anywhere along a street. */
const LONGEST_STEP = 40
/** Metres. A street that is further away says little about where a point is. */
const FURTHEST_NAME = 500

/** The streets that can be walked, in short steps between spots. */
interface Mesh {
  spots: LonLat[]
  /** For each spot, a neighbour and the metres to it, by turns. */
  steps: number[][]
  /** The ways to colour. `metres` are those of each step. */
  shown: { name: number; spots: number[]; metres: number[] }[]
}

const between = (a: LonLat, b: LonLat, share: number): LonLat => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
]

/** Tunnels are left out, because a coordinate in one would be linked to the street above. */
function meshOf({ nodes, ways }: Streets): Mesh {
  const spots = Array.from(nodes.lats, (_, node) => lonLatAt(nodes, node))
  const mesh: Mesh = { spots, steps: spots.map(() => []), shown: [] }
  // Named streets come first, so that points fall on them where they can.
  const order = [...ways.flags.keys()].sort(
    (a, b) => Number(ways.name[a] === NO_TEXT) - Number(ways.name[b] === NO_TEXT),
  )
  for (const way of order) {
    const flags = ways.flags[way]
    if (!(flags & WayFlag.Walked) || flags & WayFlag.Tunnel) continue
    const line = { name: ways.name[way], spots: [ways.nodes[ways.first[way]]], metres: [] as number[] }
    for (let at = ways.first[way] + 1; at < ways.first[way + 1]; at++) {
      const [a, b] = [ways.nodes[at - 1], ways.nodes[at]]
      const metres = metresOfSegment(nodes, a, b)
      const count = Math.max(1, Math.ceil(metres / LONGEST_STEP))
      for (let step = 1; step <= count; step++) {
        const from = line.spots[line.spots.length - 1]
        const to = step === count ? b : spots.push(between(spots[a], spots[b], step / count)) - 1
        mesh.steps[from].push(to, metres / count)
        ;(mesh.steps[to] ??= []).push(from, metres / count)
        line.spots.push(to)
        line.metres.push(metres / count)
      }
    }
    const kind = WAY_CLASSES[ways.kind[way]]
    const isSlight = flags & WayFlag.Minor && (kind === 'service' || kind === 'path')
    if (!isSlight && !(flags & WayFlag.Outline) && kind !== 'platform') mesh.shown.push(line)
  }
  return mesh
}

/** Labels each spot after the nearest of the seeds that lie within `radius` on foot. */
class Nearest {
  readonly labels: Int32Array
  /** In metres. */
  readonly away: Float64Array
  private readonly queue = new FlatQueue<number>()

  constructor(
    private readonly steps: Mesh['steps'],
    private readonly radius: number,
  ) {
    this.labels = new Int32Array(steps.length)
    this.away = new Float64Array(steps.length).fill(Infinity)
  }

  seed(spot: number, label: number): void {
    this.labels[spot] = label
    this.queue.push(spot, (this.away[spot] = 0))
  }

  spread(): void {
    const { steps, labels, away, queue } = this
    for (let from = queue.pop(); from !== undefined; from = queue.pop()) {
      for (let at = 0; at < steps[from].length; at += 2) {
        const [to, metres] = [steps[from][at], away[from] + steps[from][at + 1]]
        if (metres > this.radius || metres >= away[to]) continue
        labels[to] = labels[from]
        queue.push(to, (away[to] = metres))
      }
    }
  }
}

interface Cover {
  points: { spot: number; name: number }[]
  /** For each spot, the nearest of the points. */
  nearest: Int32Array
}

/** Adds a point wherever a street has none within `radius` on foot. Null if that takes more than `most`. */
function coverOf({ steps, shown }: Mesh, radius: number, most: number): Cover | null {
  const points: Cover['points'] = []
  const nearest = new Nearest(steps, radius)
  for (const { name, spots } of shown) {
    for (const spot of spots) {
      if (nearest.away[spot] <= radius) continue
      if (points.push({ spot, name }) > most) return null
      nearest.seed(spot, points.length - 1)
      nearest.spread()
    }
  }
  return { points, nearest: nearest.labels }
}

/** Names a spot on a nameless way after the nearest street. */
function namerOf(streets: Streets, { steps, shown }: Mesh): (spot: number) => string {
  const nearest = new Nearest(steps, FURTHEST_NAME)
  for (const { name, spots } of shown)
    if (name !== NO_TEXT) for (const spot of spots) nearest.seed(spot, name)
  nearest.spread()
  return (spot) =>
    nearest.away[spot] < Infinity ? `Off ${textOf(streets, nearest.labels[spot])}` : 'Unnamed street'
}

/**
 * Points that stand for the streets. Nearness is measured along the streets, so a street never takes its value from
 * across a river or a motorway.
 */
export function sampleOf(streets: Streets, most = MOST_POINTS): PlaceSet {
  const mesh = meshOf(streets)
  for (const within of LIMITS) {
    // The middle of a step is up to half a step further than its ends.
    const cover = coverOf(mesh, within - LONGEST_STEP / 2, within === LIMITS.at(-1) ? Infinity : most)
    if (cover) return placesOf(streets, mesh, cover, within)
  }
  throw new Error('The last limit takes any number of points.')
}

function placesOf(streets: Streets, mesh: Mesh, { points, nearest }: Cover, within: number): PlaceSet {
  const { spots, shown } = mesh
  const nameNear = namerOf(streets, mesh)
  const stretches = points.map((): Steps[] => [])
  const metres = points.map(() => 0)
  for (const way of shown) {
    let stretch = [spots[way.spots[0]]]
    way.metres.forEach((length, step) => {
      const [from, to] = [way.spots[step], way.spots[step + 1]]
      metres[nearest[from]] += length / 2
      metres[nearest[to]] += length / 2
      if (nearest[from] !== nearest[to]) {
        const middle = between(spots[from], spots[to], 0.5)
        stretches[nearest[from]].push(stepsOf([...stretch, middle]))
        stretch = [middle]
      }
      // The spots that divide a segment add no bend.
      if (to < streets.nodes.lats.length) stretch.push(spots[to])
    })
    stretches[nearest[way.spots[way.spots.length - 1]]].push(stepsOf(stretch))
  }
  return {
    places: points.map(({ spot, name }, point) => {
      const [lon, lat] = spots[spot].map((degrees) => Number(degrees.toFixed(7)))
      return {
        key: `${lat},${lon}`,
        id: String(point + 1),
        name: textOf(streets, name) || nameNear(spot),
        lat,
        lon,
      }
    }),
    opportunities: [
      { name: 'kilometres of streets', values: metres.map((length) => Math.round(length) / 1000) },
    ],
    streets: { within, stretches },
  }
}
