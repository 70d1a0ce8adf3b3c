import type { PairFinding } from '../../core/analysis/audit/auditor'
import { cached } from '../../core/arrays'
import { fromUnits } from '../../core/decimal'
import type { Place } from '../../shared/answer'
import {
  type AuditFindings,
  type Cause,
  type Culprit,
  type Finding,
  FINDING_KINDS,
  type FindingKind,
  type Totals,
} from '../../shared/audit'
import type { OriginAudit } from '../../worker/operations'

export const MOST_LISTED = 5000
const LISTED_OF_CAUSE = 20

/** Amounts are in whole units. `weight` is the saving, or for `unpriced` the fare. */
interface Entry extends Omit<PairFinding, 'cause'> {
  origin: number
  trips: number
  weight: number
  group: Group
}

interface Sum {
  pairs: number
  trips: number
  atRisk: number
}

interface Group extends Sum {
  kind: FindingKind
  culprit: Culprit
  weight: number
  mostWeight: number
  origins: Map<number, number>
  first: Best
}

const noSum = (): Sum => ({ pairs: 0, trips: 0, atRisk: 0 })

function addTo(sum: Sum, { trips, weight }: Entry): void {
  sum.pairs++
  sum.trips += trips
  sum.atRisk += trips * weight
}

const lastIfUnpriced = (a: { kind: FindingKind }, b: { kind: FindingKind }): number =>
  Number(a.kind === 'unpriced') - Number(b.kind === 'unpriced')

const byRank = (a: Entry, b: Entry): number =>
  lastIfUnpriced(a, b) ||
  b.trips * b.weight - a.trips * a.weight ||
  b.weight - a.weight ||
  a.origin - b.origin ||
  a.destination - b.destination ||
  FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind)

/** The highest ranked of any number of entries, in bounded memory. */
class Best {
  private readonly entries: Entry[] = []
  private last?: Entry

  constructor(private readonly most: number) {}

  add(entry: Entry): void {
    if (this.last && byRank(entry, this.last) > 0) return
    if (this.entries.push(entry) >= 2 * this.most) this.last = this.ranked().at(-1)
  }

  ranked(): Entry[] {
    this.entries.sort(byRank).splice(this.most)
    return this.entries
  }
}

/** Sums up the findings of origin after origin. Its totals count them all, and it keeps only the highest ranked. */
export class Tally {
  private readonly groups = new Map<string, Group>()
  private readonly avoidable = noSum()
  private readonly best: Best

  /** `tripsOf` is null with no ridership. */
  constructor(
    private readonly places: Place[],
    private readonly decimals: number,
    private readonly tripsOf: ((origin: number, destination: number) => number) | null,
    mostListed = MOST_LISTED,
  ) {
    this.best = new Best(mostListed)
  }

  /** `each` hears of every finding, whose `cause` is not yet known. */
  add(
    { origin, findings, culprits }: OriginAudit,
    each?: (finding: Finding, culprit: Culprit) => void,
  ): void {
    const largest = new Map<number, Entry>()
    for (const { kind, destination, fare, instead, time, cause } of findings) {
      const key = `${kind} ${cause}`
      const group = cached(this.groups, key, () => {
        const culprit = culprits.get(key)
        if (!culprit) throw new Error(`The cause "${key}" has no name.`)
        const first = new Best(LISTED_OF_CAUSE)
        return { ...noSum(), kind, culprit, weight: 0, mostWeight: 0, origins: new Map(), first }
      })
      const [trips, weight] = [this.tripsOf?.(origin, destination) ?? 0, fare - (instead ?? 0)]
      const entry = { kind, origin, destination, fare, instead, time, trips, weight, group }
      addTo(group, entry)
      group.weight += instead === null ? 1 : weight
      group.mostWeight = Math.max(group.mostWeight, weight)
      group.origins.set(origin, (group.origins.get(origin) ?? 0) + 1)
      group.first.add(entry)
      this.best.add(entry)
      if (instead !== null && weight > (largest.get(destination)?.weight ?? 0))
        largest.set(destination, entry)
      each?.(this.findingOf(entry, -1), group.culprit)
    }
    for (const entry of largest.values()) addTo(this.avoidable, entry)
  }

  result(): Pick<AuditFindings, 'findings' | 'unlisted' | 'causes' | 'kinds' | 'avoidable'> {
    const groups = [...this.groups.values()].sort(
      (a, b) => lastIfUnpriced(a, b) || b.atRisk - a.atRisk || b.weight - a.weight,
    )
    const ranks = new Map(groups.map((group, rank) => [group, rank]))
    const listed = [
      ...new Set([this.best, ...groups.map(({ first }) => first)].flatMap((best) => best.ranked())),
    ]
    const kinds = { split: noSum(), overshoot: noSum(), feeder: noSum(), unpriced: noSum() }
    for (const group of groups)
      for (const name of ['pairs', 'trips', 'atRisk'] as const) kinds[group.kind][name] += group[name]
    return {
      findings: listed.sort(byRank).map((entry) => this.findingOf(entry, ranks.get(entry.group) ?? -1)),
      unlisted: groups.reduce((sum, { pairs }) => sum + pairs, 0) - listed.length,
      causes: groups.map((group): Cause => ({
        kind: group.kind,
        ...group.culprit,
        ...this.totalsOf(group),
        mostSaving: group.kind === 'unpriced' ? null : fromUnits(group.mostWeight, this.decimals),
        origins: [...group.origins],
      })),
      kinds: Object.fromEntries(
        FINDING_KINDS.map((kind) => [kind, this.totalsOf(kinds[kind])]),
      ) as AuditFindings['kinds'],
      avoidable: this.totalsOf(this.avoidable),
    }
  }

  private totalsOf({ pairs, trips, atRisk }: Sum): Totals {
    // Drops the digits that only the adding up of doubles has left.
    const counted = (value: number): number | null => (this.tripsOf ? Number(value.toPrecision(13)) : null)
    return { pairs, trips: counted(trips), atRisk: counted(atRisk / 10 ** this.decimals) }
  }

  private findingOf(entry: Entry, cause: number): Finding {
    const { kind, origin, destination, fare, instead, time, weight } = entry
    const [from, to] = [this.places[origin], this.places[destination]]
    const { trips, atRisk } = this.totalsOf({ pairs: 1, trips: entry.trips, atRisk: entry.trips * weight })
    return {
      kind,
      from: from.id ?? from.key,
      to: to.id ?? to.key,
      fare: fromUnits(fare, this.decimals),
      instead: instead === null ? null : fromUnits(instead, this.decimals),
      fromName: from.name,
      toName: to.name,
      origin,
      destination,
      cause,
      time,
      trips,
      atRisk,
    }
  }
}
