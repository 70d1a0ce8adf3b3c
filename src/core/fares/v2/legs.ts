import { cached } from '../../arrays'
import { most } from '../money'
import type { Setting } from './places'
import type { PriceList } from './riders'
import type { FaresV2, LegRule } from './tables'

/** One way to pay for a leg. */
export interface Offer {
  /** Null where no rule prices the leg. */
  rule: LegRule | null
  price: number
  /** Null where no transfer rule applies to or from the leg. */
  group: number | null
  /** The rider's medium is not taken, so the leg is paid some other way. */
  onOtherMedium: boolean
  /** It stands in for a price, so it is taken only where no transfer-only offer can be. */
  isLastResort: boolean
  /** The same for all offers of a leg. */
  lack: number
}

/** How far a medium falls short: it sells a leg, does not, or does not where that could skip a transfer rule. */
export const Lack = { None: 0, Leg: 1, Transfer: 2 }

/** A leg that has begun. Equal ones are one object. */
export interface Opening {
  index: number
  /** Null for a route in no network, and for joined rides of several. */
  network: number | null
  from: Setting
  /** The rules that the network and the start allow. */
  rules: LegRule[]
  /** Filled on first use, by the setting in which the leg ends. Cheapest first, and some offer needs no transfer. */
  offers: Offer[][]
}

/** Matches legs to leg rules, for one rider and medium. */
export class Legs {
  private readonly openings = new Map<number, Opening>()
  private readonly namedNetworks: Set<number | null>

  constructor(
    private readonly fares: FaresV2,
    private readonly list: PriceList,
    private readonly missingFare: number,
  ) {
    this.namedNetworks = new Set(fares.legRules.map((rule) => rule.network))
  }

  open(network: number | null, from: Setting): Opening {
    const { legRules, networks } = this.fares
    return cached(this.openings, from.index * (networks.length + 1) + (network ?? networks.length), () => {
      const own = network !== null && this.namedNetworks.has(network) ? [network] : []
      const rules = legRules.filter(
        (rule) =>
          this.list.eligible[rule.product] &&
          this.fits(rule.network, own) &&
          this.fitsSetting(rule.fromArea, rule.fromTimeframe, from),
      )
      return { index: this.openings.size, network, from, rules, offers: [] }
    })
  }

  /** The leg goes on with a ride on `network`. */
  join(opening: Opening, network: number | null): Opening {
    return network === opening.network ? opening : this.open(null, opening.from)
  }

  offersFor(opening: Opening, to: Setting): Offer[] {
    return (opening.offers[to.index] ??= this.newOffers(opening, to))
  }

  /** The most that any leg can lack. */
  worstLack(): number {
    const { eligible, prices, elsewhere } = this.list
    const unsold = this.fares.legRules.filter(
      ({ product, transferOnly }) => !transferOnly && eligible[product] && prices[product] === null,
    )
    return elsewhere.length === 0 ? Lack.None : this.lackOf(unsold)
  }

  private newOffers({ rules }: Opening, to: Setting): Offer[] {
    const { prices, elsewhere } = this.list
    const matching = rules.filter((rule) => this.fitsSetting(rule.toArea, rule.toTimeframe, to))
    const ordinary = foremost(matching.filter((rule) => !rule.transferOnly))
    const isSold = ordinary.some((rule) => prices[rule.product] !== null)
    const lack = isSold || elsewhere.length === 0 ? Lack.None : this.lackOf(ordinary)
    const offers = [...ordinary, ...foremost(matching).filter((rule) => rule.transferOnly)].flatMap(
      (rule): Offer[] => {
        const price = prices[rule.product]
        if (price === null) return []
        return [{ rule, price, group: rule.group, onOtherMedium: false, isLastResort: false, lack }]
      },
    )
    if (!isSold) {
      // At the highest price, so that a medium never gains by not being taken.
      const rule =
        lack === Lack.None
          ? null
          : ordinary.reduce((a, b) => (elsewhere[b.product] > elsewhere[a.product] ? b : a))
      const price = rule ? elsewhere[rule.product] : this.missingFare
      offers.push({ rule, price, group: null, onOtherMedium: rule !== null, isLastResort: true, lack })
    }
    return offers.sort((a, b) => a.price - b.price)
  }

  private lackOf(unsold: LegRule[]): number {
    if (unsold.length === 0) return Lack.None
    const groups = [...new Set(unsold.flatMap(({ group }) => group ?? []))]
    const hasRule = (group: number): boolean =>
      this.fares.transferRules.some(
        ({ fromGroup, toGroup }) => (fromGroup ?? group) === group || (toGroup ?? group) === group,
      )
    return groups.some(hasRule) ? Lack.Transfer : Lack.Leg
  }

  private fitsSetting(
    area: number | null,
    timeframe: number | null,
    { areas, timeframes }: Setting,
  ): boolean {
    return this.fits(area, areas) && (timeframe === null || timeframes.includes(timeframe))
  }

  /** `own` holds only values that some rule names in the column. Without priorities, a blank stands for all others. */
  private fits(cell: number | null, own: number[]): boolean {
    return cell === null ? this.fares.hasPriorities || own.length === 0 : own.includes(cell)
  }
}

function foremost(rules: LegRule[]): LegRule[] {
  const top = most(rules.map((rule) => rule.priority))
  return rules.filter((rule) => rule.priority === top)
}
