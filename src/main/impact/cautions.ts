import { DEFAULT_JOURNEYS_A_WEEK, type Impact, type ImpactTerms, type SideBasis } from '../../shared/impact'
import { columnTitle, whomInWords } from '../../shared/columnWords'
import { formatServiceTime } from '../../shared/format'
import { impactFormat } from '../../shared/impactWords'
import { isBetweenStops, type Ridership } from '../../shared/ridership'
import { wrongDayWarning } from '../../shared/ridershipPeriod'
import { otherWarnings, shortfallsOf, type Warned } from '../../shared/shortfalls'
import { FARTHEST_ZONE } from './groups'

type Figures = Omit<Impact, 'warnings' | 'shortfalls' | 'assumptions'>

/** All that undermines the totals. What holds for only some sides names them. */
export function cautionsOf(impact: Figures, ofInputs: string[]): Warned {
  const { first, proposals, model, costUnit } = impact
  const write = impactFormat(impact, 'en')
  const sides = [first, ...proposals]
  const ofSide = ({ estimated, partlyServed, ...side }: SideBasis): string[] => [
    ...otherWarnings([side]),
    ...(estimated.trips > 0
      ? [
          `${write.trips(estimated.trips)} trips, with ${write.revenue(estimated.revenue)} of the revenue, rest on the estimated fare of a ride that no rule prices.`,
        ]
      : []),
    ...(partlyServed > 0
      ? [
          `${write.trips(partlyServed)} of today's trips are in rows that have a journey at only some minutes of the window. Their fare and time are those of these minutes.`,
        ]
      : []),
  ]
  const own = sides.map(ofSide)
  const ofSides = [...new Set(own.flat())].map((warning) => {
    const names = sides.filter((_, side) => own[side].includes(warning)).map(({ name }) => name)
    return names.length === sides.length ? warning : `${names.join('; ')}: ${warning}`
  })
  const unknown = Math.max(0, ...(proposals[0]?.groups.map((group) => group.unknown) ?? []))
  const shortfalls = shortfallsOf(sides)
  const warnings = [
    ...shortfalls.map(({ message }) => message),
    ...ofInputs,
    wrongDayWarning(impact.ridership.period, first.settings.date),
    costUnit === 'boardings' &&
      'There is no fare data, so each ride counts as 1: revenue is a count of boardings, and no elasticity of fares applies.',
    (model.elasticity > 0 || model.timeElasticity > 0) &&
      'An elasticity above 0 means that more people ride as it gets dearer or slower. A minus sign may be missing.',
    ...ofSides,
    ...proposals.map((proposal) => patienceWarning(impact, proposal)),
    !first.onPasses &&
      proposals.some(({ onPasses }) => onPasses?.trips) &&
      `Under "${first.name}" every trip pays a single fare. If passes are sold today, add them to its fares: without them, today's revenue is too high.`,
    unknown > 0 &&
      `${write.trips(unknown)} trips start in no zone that has residents, and are in no group of the zones, nor among everyone else.`,
  ].filter((warning) => warning !== false)
  return { warnings, ...(shortfalls.length > 0 && { shortfalls }) }
}

/** A rise in the mean travel time beyond this share is too large to rest on time having no value. */
const MOST_PATIENCE = 0.1

function patienceWarning(
  { before, model, costUnit }: Figures,
  { name, after }: Figures['proposals'][number],
): string | false {
  const rise = (after.meanTime ?? 0) / (before.meanTime ?? Infinity) - 1
  return (
    model.valueOfTime === 0 &&
    costUnit === 'money' &&
    rise > MOST_PATIENCE &&
    `${name}: the average trip takes ${Math.round(rise * 100)}% longer. Time is given no value, so riders wait or go round for any saving, such as an off-peak fare. Give a value of time to see whether that is the cause.`
  )
}

export function assumptionsOf(impact: Figures, table: Ridership, terms: ImpactTerms): string[] {
  const { groups } = terms
  const { model, settings, threshold, proposals } = impact
  const { depart, window = 0, date } = settings
  const write = impactFormat(impact, 'en')
  const { departure, trips, from } = table.rows
  const span = (start: number): string =>
    `${formatServiceTime(start)} to ${formatServiceTime(start + window * 60)}`
  const hasOwnTimes = departure?.some((time) => time >= 0) ?? false
  const usual = depart === undefined ? '' : `from ${span(depart)}`
  const hours = hasOwnTimes
    ? `for ${window} minutes from their row's departure time${usual && `, or else ${usual}`},`
    : usual
  const elasticity = (value: number): string => String(value).replace('-', '−')
  const passes = passAssumptions(impact, table, terms)
  const hasOtherEnds = groups && from.some((end) => table.ends[end].among?.set !== groups.places)
  return [
    'The searches are exact. How riders choose and respond is a model.',
    `${table.basis.isEstimate ? '' : 'The trips come from '}${table.basis.description}`,
    `Riders turn up evenly at each minute ${hours} on ${date}, and the first wait counts as travel time. All trips of the table are priced at these minutes.`,
    trips.some((_, row) => isBetweenStops(table, row))
      ? 'Trips between two stops have no first or last walk, and nobody walks all the way.'
      : 'Nobody walks all the way.',
    model.valueOfTime > 0
      ? `Riders take the journey with the least fare plus time, at ${write.fare(model.valueOfTime)} an hour.`
      : 'Riders take the cheapest journey, however slow: time is given no value.',
    proposals.length > 0 &&
      'The trips between two places count as dearer or slower by their average over these minutes, though some of them may go the other way.',
    `${passes.length > 0 ? 'A trip with no pass' : 'Each trip'} pays the single fare${settings.tickets === 'through' ? ', on one ticket where one covers it' : ''}. Passes, evasion and discounts that the fares do not hold are not counted, so revenue can differ from the accounts.`,
    ...passes,
    `Trips follow the fare with a midpoint arc elasticity of ${elasticity(model.elasticity)}, and ${model.timeElasticity === 0 ? 'do not follow the travel time' : `the travel time with one of ${elasticity(model.timeElasticity)}`}. Pairs with no trips in the table gain none.`,
    groups &&
      `${groups.columns.map(columnTitle).join(', ')}: a group's share of the trips is its share of ${whomInWords(groups.population)} in the origin's zone of "${groups.places}".${hasOtherEnds ? ` An origin that is no zone takes the one that it lies in, or of zones that are points the nearest within ${FARTHEST_ZONE / 1000} km.` : ''}`,
    proposals.some((proposal) => proposal.groups.length > 0) &&
      `A group is beyond the threshold where its percentage change differs from everyone else's by more than ${threshold}% of theirs. This does not say that a law is met.`,
  ].filter((sentence) => typeof sentence === 'string')
}

/** Empty where no side has a pass or a cap. */
function passAssumptions(impact: Figures, { rows }: Ridership, terms: ImpactTerms): string[] {
  const write = impactFormat(impact, 'en')
  const uses = [impact.first, ...impact.proposals].flatMap(({ name, onPasses }) =>
    onPasses
      ? `Under "${name}", ${write.trips(onPasses.trips)} trips are on a pass or a cap, and bring ${write.revenue(onPasses.revenue)}.`
      : [],
  )
  if (uses.length === 0) return []
  const usual = terms.journeysAWeek ?? DEFAULT_JOURNEYS_A_WEEK
  const given = rows.journeysAWeek?.filter((journeys) => journeys > 0).length ?? 0
  const journeys =
    given === 0
      ? `${usual} journeys a week`
      : `the journeys a week that the table gives${given < rows.trips.length ? `, or else ${usual}` : ''}`
  return [
    `A row's riders all make ${journeys}, each like the row's, and take the cheaper of single fares and a pass or cap. Its price is spread over their journeys: a day has a fifth of the week's and at least two, and a month has 52 ÷ 12 weeks.`,
    ...uses,
  ]
}
