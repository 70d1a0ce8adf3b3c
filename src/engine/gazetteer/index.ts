import { addTo } from '../../core/arrays'
import { type Coordinate, haversine } from '../../core/geo'
import { LANDMARK_KINDS, NO_TEXT, pointOf, type Streets, textOf, WayFlag } from '../../core/streets/model'
import type { Task } from '../../core/task'
import { NameIndex } from '../../shared/nameIndex'
import { fold, isMinor, JOINERS } from '../../shared/nameWords'
import { type FoundPlace, MOST_MATCHES } from '../../shared/places'
import { groupsApart, middleOf } from './groups'
import { addressName, crossingName, streetNameOf } from './naming'

/** Metres within which things of one name are one, as are the two halves of a divided road where another crosses. */
const SAME = { street: 600, crossing: 100, landmark: 150, settlement: 1500, address: 60 }
/** Metres within which each of `LANDMARK_KINDS` says where something is. */
const SETTLEMENT_REACH = [12_000, 5000, 2000, 1200, 700]
/** How many names are tried for a street that is only a part of what was typed. */
const MOST_STREETS = 60
const MOST_WORDS = 12
/** Added to distances: for a crossing with no word between its streets, and for a street that stands in for a house. */
const [UNJOINED, NO_SUCH_NUMBER] = [0.4, 1]
/** Added for a landmark of the kinds that are named after the one that is meant, as a town hall's car park is. */
const NAMED_AFTER = 0.35
const SIDE_KINDS =
  /^(parking( .*)?|(bicycle|motorcycle) (parking|rental|repair station)|car sharing|charging station|taxi|atm|helipad|shelter|toilets|post box|parcel locker|recycling)$/
const HOUSE_NUMBER = /^\d+\p{L}?$/u

interface Candidate extends Coordinate {
  name: string
  what: string
  distance: number
  /** How many of `LANDMARK_KINDS` are larger, and so can say where it is. */
  larger?: number
}

/** Rows of a table by the text that names them. */
type Rows = Map<number, number[]>

/** Finds streets, crossings, addresses, landmarks and districts by name. */
export class Gazetteer {
  private readonly ways: Rows = new Map()
  private readonly addresses: Rows = new Map()
  private readonly landmarks: Rows = new Map()
  private readonly settlements: number[] = []
  private readonly streetsNamed: (text: string) => { name: number; distance: number }[]
  private readonly landmarksNamed: Gazetteer['streetsNamed']

  constructor(
    private readonly streets: Streets,
    task: Task,
  ) {
    const { ways, addresses, landmarks } = streets
    ways.name.forEach(
      (_, way) => streetNameOf(ways, way) !== NO_TEXT && addTo(this.ways, ways.name[way], way),
    )
    addresses.street.forEach((name, address) => addTo(this.addresses, name, address))
    landmarks.name.forEach((name, landmark) => {
      addTo(this.landmarks, name, landmark)
      if (landmarks.kind[landmark] < SETTLEMENT_REACH.length) this.settlements.push(landmark)
    })
    const finderOf = (names: number[]): Gazetteer['streetsNamed'] => {
      const index = new NameIndex()
      names.forEach((name, done) => {
        if (done % 1024 === 0) task.checkpoint()
        index.add(textOf(streets, name))
      })
      return (text) =>
        index
          .find(text)
          .slice(0, MOST_STREETS)
          .map(({ index, distance }) => ({ name: names[index], distance }))
    }
    this.streetsNamed = finderOf([...new Set([...this.ways.keys(), ...this.addresses.keys()])])
    this.landmarksNamed = finderOf([...this.landmarks.keys()])
  }

  /** The best first. Where nothing matches, what follows the last comma, such as a town or postcode, is left out. */
  find(text: string): FoundPlace[] {
    const words = fold(text)
      .replace(/[&@/+]/g, ' and ')
      .split(/[\s,]+/)
      .filter(Boolean)
    const candidates = [
      ...this.landmarksFor(text),
      ...this.streetsFor(text),
      ...(words.length <= MOST_WORDS ? [...this.addressesFor(words), ...this.crossingsFor(words)] : []),
    ].sort((a, b) => a.distance - b.distance)
    if (candidates.length === 0 && text.includes(',')) return this.find(text.slice(0, text.lastIndexOf(',')))
    const found = new Map<string, FoundPlace>()
    for (const candidate of candidates) {
      const { lat, lon, name, what, distance } = candidate
      const key = `${lat},${lon}`
      if (found.size === MOST_MATCHES || found.has(key)) continue
      const detail = [what.charAt(0).toUpperCase() + what.slice(1), this.settlementOf(candidate)]
      found.set(key, { key, id: null, name, lat, lon, detail: detail.filter(Boolean).join(' · '), distance })
    }
    return [...found.values()]
  }

  private landmarksFor(text: string): Candidate[] {
    const { streets } = this
    const { kind, what } = streets.landmarks
    return this.landmarksNamed(text).flatMap(({ name, distance }) => {
      const all = (this.landmarks.get(name) ?? []).map((row) => ({
        ...pointOf(streets.landmarks, row),
        name: textOf(streets, name),
        what: textOf(streets, what[row]),
        distance: distance + (SIDE_KINDS.test(textOf(streets, what[row])) ? NAMED_AFTER : 0),
        larger: kind[row],
      }))
      const isSettlement = ({ larger }: Candidate): boolean => larger !== LANDMARK_KINDS.indexOf('landmark')
      const others = all.filter((each) => !isSettlement(each))
      return [
        ...groupsApart(all.filter(isSettlement), SAME.settlement),
        ...groupsApart(others, SAME.landmark),
      ].map(([first]) => first)
    })
  }

  private streetsFor(text: string): Candidate[] {
    return this.streetsNamed(text)
      .slice(0, MOST_MATCHES)
      .flatMap(({ name, distance }) => this.streetsOf(name, 'street', distance))
  }

  /** Each street of this name, at its middle. That is never a node, which may be a crossing. */
  private streetsOf(name: number, what: string, distance: number): Candidate[] {
    const { ways, nodes } = this.streets
    const spots = (this.ways.get(name) ?? []).flatMap((way) => {
      const isOpen = (ways.flags[way] & (WayFlag.Walked | WayFlag.Tunnel)) === WayFlag.Walked
      const points = [...this.nodesOf(way)].map((node) => pointOf(nodes, node))
      return points.slice(1).flatMap((to, at) => {
        const from = points[at]
        // A long segment counts in pieces, so that it holds its street together.
        const pieces = Math.ceil((2 * haversine(from, to)) / SAME.street)
        return Array.from({ length: pieces }, (_, piece) => {
          const middle = (axis: keyof Coordinate): number =>
            Number((from[axis] + ((to[axis] - from[axis]) * (piece + 0.5)) / pieces).toFixed(7))
          return { lat: middle('lat'), lon: middle('lon'), isOpen }
        })
      })
    })
    return groupsApart(spots, SAME.street).map((group) => {
      const open = group.filter(({ isOpen }) => isOpen)
      return { ...middleOf(open.length > 0 ? open : group), name: textOf(this.streets, name), what, distance }
    })
  }

  /** The number may come before its street or after it. No house is made up between those that the file has. */
  private addressesFor(words: string[]): Candidate[] {
    const { streets } = this
    return [...new Set([0, words.length - 1])].flatMap((at) => {
      const [number, street] = [words[at], words.toSpliced(at, 1).join(' ')]
      if (!HOUSE_NUMBER.test(number)) return []
      const isMeant = (address: number): boolean =>
        fold(textOf(streets, streets.addresses.number[address]))
          .replaceAll(' ', '')
          .split(/[-–,;/]/)
          .some((own) => own === number || own.replace(/\p{L}$/u, '') === number)
      return this.streetsNamed(street)
        .slice(0, MOST_MATCHES)
        .flatMap(({ name, distance }) => {
          const houses = new Map<number, Candidate[]>()
          for (const address of this.addresses.get(name)?.filter(isMeant) ?? []) {
            const own = streets.addresses.number[address]
            addTo(houses, own, {
              ...pointOf(streets.addresses, address),
              name: addressName(streets, address),
              what: 'address',
              distance: distance + (fold(textOf(streets, own)) === number ? 0 : 0.1),
            })
          }
          if (houses.size === 0)
            return this.streetsOf(
              name,
              `middle of the street: no number ${number} is known`,
              distance + NO_SUCH_NUMBER,
            )
          return [...houses.values()].flatMap((same) =>
            groupsApart(same, SAME.address).map(([first]) => first),
          )
        })
    })
  }

  /** Tries each way to cut the words in two. Streets cross where they share a node, so not at a bridge. */
  private crossingsFor(words: string[]): Candidate[] {
    const { streets } = this
    const isJoined = words.slice(1, -1).includes('and')
    return words.slice(1).flatMap((word, before) => {
      const joins = JOINERS.has(word) && before + 2 < words.length
      const sides = [words.slice(0, before + 1), words.slice(before + (joins ? 2 : 1))]
      if (!joins && (isJoined || sides.some((side) => side.every(isMinor)))) return []
      const [firsts, seconds] = sides.map((side) => this.streetsNamed(side.join(' ')))
      const atNode = new Map<number, typeof firsts>()
      for (const first of seconds.length > 0 ? firsts : [])
        for (const node of this.nodesNamed(first.name)) addTo(atNode, node, first)
      return seconds.flatMap((second) => {
        const meetings = new Map<(typeof firsts)[number], Coordinate[]>()
        for (const node of this.nodesNamed(second.name))
          for (const first of atNode.get(node) ?? [])
            if (first.name !== second.name) addTo(meetings, first, pointOf(streets.nodes, node))
        return [...meetings].flatMap(([first, points]) =>
          groupsApart(points, SAME.crossing).map((group) => ({
            ...middleOf(group.sort((a, b) => a.lat - b.lat || a.lon - b.lon)),
            name: crossingName([first, second].map(({ name }) => textOf(streets, name))),
            what: 'crossing',
            distance: first.distance + second.distance + (joins ? 0 : UNJOINED),
          })),
        )
      })
    })
  }

  private nodesOf(way: number): Int32Array {
    const { nodes, first } = this.streets.ways
    return nodes.subarray(first[way], first[way + 1])
  }

  private nodesNamed(name: number): Set<number> {
    return new Set(this.ways.get(name)?.flatMap((way) => [...this.nodesOf(way)]))
  }

  /** Only the middles of settlements are known, so this is the nearest for its size, and a small one before a town. */
  private settlementOf({ larger = Infinity, ...position }: Candidate): string | null {
    const { landmarks } = this.streets
    let nearest = { row: -1, rank: Infinity }
    for (const row of this.settlements) {
      const kind = landmarks.kind[row]
      if (kind >= larger) continue
      const share = haversine(position, pointOf(landmarks, row)) / SETTLEMENT_REACH[kind]
      const rank = share + (kind < LANDMARK_KINDS.indexOf('village') ? 1 : 0)
      if (share < 1 && rank < nearest.rank) nearest = { row, rank }
    }
    return nearest.row < 0 ? null : `near ${textOf(this.streets, landmarks.name[nearest.row])}`
  }
}
