import { type FeedSupply, type Supply, supplyOf } from '../../core/analysis/cost/supply'
import { DAYS_IN_YEAR, type Year, yearOf } from '../../core/analysis/cost/year'
import { cached } from '../../core/arrays'
import { type Day, isoDay, parseIsoDay } from '../../core/days'
import { InputError } from '../../core/errors'
import { subtask, type Task } from '../../core/task'
import type { Mode } from '../../core/transit/modes'
import { type NamedFeed, networkOf } from '../../core/transit/network'
import { BASELINE } from '../../shared/baseline'
import type {
  Cost,
  CostSides,
  CostTerms,
  Rates,
  RouteCost,
  ServiceFigures,
  SideCost,
} from '../../shared/cost'
import { scenarioNamed } from '../../shared/scenarioNames'
import { badgeOf } from '../timetable/naming'
import type { Workspace } from '../workspace'
import { lengthsIn } from './lengths'
import { type FeedBasis, methodInWords, warningsOf } from './words'

type Measured = FeedSupply & { day: FeedSupply }

const ratesOf = ({ rates }: CostTerms, mode: Mode): Rates | undefined =>
  rates.find((each) => each.mode === mode) ?? rates.find((each) => each.mode === null)

/** `owned` is the vehicle-years to pay for. */
function figuresOf(supply: Supply | undefined, rates: Rates | undefined, owned: number): ServiceFigures {
  const [hours, kilometres] = [(supply?.seconds ?? 0) / 3600, (supply?.metres ?? 0) / 1000]
  return {
    hours,
    layoverHours: (supply?.layoverSeconds ?? 0) / 3600,
    kilometres,
    vehicles: supply?.vehicles ?? 0,
    cost: rates
      ? hours * Number(rates.hour) + kilometres * Number(rates.km) + owned * Number(rates.vehicle)
      : null,
  }
}

function totalOf(parts: ServiceFigures[], { rates }: CostTerms): ServiceFigures {
  const sum = (name: keyof ServiceFigures): number =>
    parts.reduce((total, part) => total + (part[name] ?? 0), 0)
  return {
    hours: sum('hours'),
    layoverHours: sum('layoverHours'),
    kilometres: sum('kilometres'),
    vehicles: sum('vehicles'),
    cost: rates.length > 0 && parts.every(({ cost }) => cost !== null) ? sum('cost') : null,
  }
}

/** A year's dates come from the feed as imported, so that all sides count the same days. */
export function costOf(workspace: Workspace, asked: CostSides, terms: CostTerms, task: Task): Cost {
  const imported = workspace.worldUnder(BASELINE).feeds
  const years = new Map<NamedFeed, Year | null>()
  const measured = new Map<NamedFeed, Map<Day, Measured>>()
  const bases: FeedBasis[][] = []

  function measure(feed: NamedFeed, published: NamedFeed, year: Year, day: Day, part: Task): Measured {
    const scheduling = {
      blocks: terms.blocks,
      layover: terms.layover / 100,
      lengthOf: lengthsIn(networkOf([feed])),
    }
    return {
      ...supplyOf(feed, published, year.counts, scheduling, subtask(part, 0, 0.9)),
      day: supplyOf(feed, published, new Map([[day, 1]]), scheduling, subtask(part, 0.9, 1)),
    }
  }

  const sides = asked.map((side, index): SideCost => {
    const { feeds } = workspace.worldOf(side)
    const network = networkOf(feeds)
    const day = side.date ? parseIsoDay(side.date) : workspace.timetable({ feeds: side.feeds }).typicalDay
    if (day === null) throw new InputError('There is no date with service to work out a cost for.')
    const [routes, days, totals]: [RouteCost[], ServiceFigures[], ServiceFigures[]] = [[], [], []]
    bases[index] = []
    feeds.forEach((feed, at) => {
      const published = imported[at]
      const year = cached(years, published, () => yearOf(published))
      if (!year || feed.trips.ids.length === 0) return
      const share = (step: number): number => (index + (at + step) / feeds.length) / asked.length
      const supply = cached(
        cached(measured, feed, () => new Map<Day, Measured>()),
        day,
        () => measure(feed, published, year, day, subtask(task, share(0), share(1))),
      )
      bases[index].push({ feed: published, year, fleets: supply.fleets })
      for (const mode of new Set([...supply.fleets.keys(), ...supply.day.fleets.keys()])) {
        const [fleet, rates] = [supply.fleets.get(mode), ratesOf(terms, mode)]
        totals.push(figuresOf(fleet, rates, fleet?.vehicles ?? 0))
        days.push(figuresOf(supply.day.fleets.get(mode), rates, (fleet?.vehicles ?? 0) / DAYS_IN_YEAR))
      }
      for (const [own, each] of supply.routes) {
        const route = badgeOf(network, network.feeds[at].firstRoute + own)
        const basis =
          each.estimatedRuns === 0 ? 'blocks' : each.estimatedRuns === each.runs ? 'estimate' : 'mixed'
        routes.push({ route, basis, year: figuresOf(each, ratesOf(terms, route.mode), each.vehicles) })
      }
    })
    const { name } = scenarioNamed(workspace.scenarios, side.scenario ?? BASELINE)
    const isAlone = asked.every((other) => String(other.feeds) === String(side.feeds))
    return {
      name: isAlone ? name : `${name} (${side.feeds?.join(', ') ?? 'all feeds'})`,
      date: isoDay(day),
      day: totalOf(days, terms),
      year: totalOf(totals, terms),
      routes,
    }
  })
  return {
    terms,
    sides,
    method: methodInWords(terms, bases.flat()),
    warnings: [
      ...new Set(asked.flatMap(({ scenario }) => workspace.unrunDays(scenario ?? BASELINE))),
      ...warningsOf(terms, sides, bases),
    ],
  }
}
