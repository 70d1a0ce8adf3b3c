import { fromUnits } from '../../core/decimal'
import { InputError } from '../../core/errors'
import { unpricedRoutes } from '../../core/fares/coverage'
import { designFrom } from '../../core/fares/design/from'
import { pricesFor } from '../../core/fares/design/variations'
import { zonesOf } from '../../core/fares/design/zones'
import { usualFares } from '../../core/fares/fill'
import { agenciesOf, agencyKey, routeKey } from '../../core/fares/names'
import { moneyOf } from '../../core/fares/pricing'
import { scopesOf } from '../../core/fares/setup'
import { structureFrom } from '../../core/fares/structure/from'
import type { FareStructure } from '../../core/fares/structure/structure'
import { quietly, type Task } from '../../core/task'
import { networkOf } from '../../core/transit/network'
import type { Encoding } from '../../shared/encodings'
import type { InputOf } from '../../shared/api'
import type {
  ChangeContext,
  ChangeEffect,
  ChangePreview,
  PairsComparison,
  PriceOffer,
} from '../../shared/api/scenario'
import type { Answer } from '../../shared/answer'
import { BASELINE } from '../../shared/baseline'
import type { Digest } from '../../shared/comparison'
import type { PriceList } from '../../shared/fares'
import type { Scenario } from '../../shared/scenario'
import { applied, withScenario } from '../../engine/scenarios'
import { badgeOf } from '../../engine/timetable/naming'
import type { ReadPairs } from '../../import/pairs'
import { importers } from './importers'
import type { Shortfall } from '../../shared/answer'
import { shortfallsOf } from '../../shared/shortfalls'
import { workspace } from './loaded'

function digestOf({ objective, timeUnit, costUnit, currency, points }: Answer): Digest {
  return {
    ...(objective === 'latest' && { objective }),
    timeUnit,
    costUnit,
    currency,
    points: points.map(({ time, cost, count, exact }) => ({ time, cost, count, exact })),
  }
}

export const scenarioOperations = {
  setScenarios(scenarios: Scenario[]): void {
    workspace().scenarios = scenarios
  },

  'scenario.check'({ name, changes }: Scenario): (string | null)[] {
    const faults = changes.map((): string | null => null)
    applied(workspace().worldUnder(name), changes, (message, change) => (faults[change] = message))
    return faults
  },

  'scenario.effects': (scenario: Scenario): ChangeEffect[] => workspace().effects(scenario),

  'scenario.preview': ({ scenario, index, change }: InputOf<'scenario.preview'>): ChangePreview =>
    workspace().preview(scenario, index, change),

  'fares.prices'({ design, period, category }: InputOf<'fares.prices'>): PriceList {
    const { price, byMode, byAgency, byRoute } = pricesFor(
      design,
      design.categories?.find(({ name }) => name === category),
      design.periods?.find(({ name }) => name === period),
    )
    return { price, byMode, ...(byAgency && { byAgency }), byRoute }
  },

  'fares.offers'(): PriceOffer[] {
    const [baseline] = workspace().scenarios
    const { feeds, setup } = applied(workspace().worldUnder(BASELINE), baseline.changes, () => {})
    const network = networkOf(feeds)
    const usuals = usualFares(network, setup)
    if (usuals.length === 0) return []
    const { currency, missingFare, decimals } = moneyOf(network, scopesOf(network, setup))
    return usuals.map(({ routes, ...usual }) => ({
      ...usual,
      routes: routes.map((route) => badgeOf(network, route)),
      currency,
      estimate: fromUnits(missingFare, decimals),
    }))
  },

  'scenario.context'({ name, changes }: Scenario): ChangeContext {
    const { feeds, setup } = applied(workspace().worldUnder(name), changes, () => {})
    const network = networkOf(feeds)
    const unpriced = new Set(unpricedRoutes(network, setup))
    const served = [...new Set(network.patterns.map((pattern) => pattern.route))].sort((a, b) => a - b)
    return {
      routes: served.map((route) => ({ ...badgeOf(network, route), unpriced: unpriced.has(route) })),
      agencies: agenciesOf(network)
        .map((agency) => ({
          ...agency,
          routes: served
            .filter((route) => agencyKey(network, route) === agency.key)
            .map((route) => routeKey(network, route)),
        }))
        .filter(({ routes }) => routes.length > 0),
      zones: zonesOf(network, { kind: 'feed' }).zones,
      ...designFrom(network, setup),
    }
  },

  async readStructure(path: string, task: Task): Promise<FareStructure> {
    const [source] = await (await importers()).readSources(path, task)
    if (source.kind !== 'fares') throw new InputError(`${source.fileName} is not an r5r fare structure.`)
    return source.structure
  },

  async structureZip(scenario: Scenario): Promise<Uint8Array> {
    const { feeds, setup } = withScenario(workspace().worldUnder(scenario.name), scenario)
    return (await importers()).writeFareStructure(structureFrom(networkOf(feeds), setup))
  },

  readPairs: async (
    { path, encoding }: { path: string; encoding?: Encoding },
    task: Task,
  ): Promise<ReadPairs> => (await import('../../import/pairs')).readPairs(path, task, encoding),

  'pairs.compare'({ pairs, settings, before, after }: InputOf<'pairs.compare'>, task: Task): PairsComparison {
    // A fault of a whole side is no fault of one pair.
    const sides = [before, after].map((side) => ({
      asked: { ...settings, ...side },
      engine: workspace().engine({ ...settings, ...side }),
    }))
    const warnings = new Set<string>()
    let shortfalls: Shortfall[] = []
    const rows = pairs.map((pair, index) => {
      task.progress(`Comparing pair ${index + 1} of ${pairs.length}`, index / pairs.length)
      try {
        const [was, is] = sides.map(
          ({ asked, engine }) => engine.solve({ ...asked, ...pair }, quietly(task)).answer,
        )
        for (const warning of [...was.warnings, ...is.warnings]) warnings.add(warning)
        shortfalls = shortfallsOf([was, is])
        return { from: was.from, to: was.to, before: digestOf(was), after: digestOf(is) }
      } catch (error) {
        if (error instanceof InputError) return { pair, error: error.message }
        throw error
      }
    })
    return { rows, warnings: [...warnings], ...(shortfalls.length > 0 && { shortfalls }) }
  },
}
