import { effectColoring, originChange, type OriginMeasure, totalsColoring } from '../../charts/impactMaps'
import type { Coloring } from '../../charts/placeMaps'
import { rangeLabels, roundBounds, sequentialScale } from '../../charts/scales'
import type { SetPlace } from '../../shared/analysis'
import { columnInWords, columnTitle } from '../../shared/columnWords'
import { columnOf, groupShares } from '../../shared/equity'
import { formatShare } from '../../shared/format'
import type { Impact, Proposal } from '../../shared/impact'
import { type ImpactFormat, signed } from '../../shared/impactWords'
import type { ResultsOf } from '../../shared/material'
import type { Settings } from '../../shared/question'
import { atlasOf } from '../figures/ground'
import { placeMap } from '../figures/place-map'
import type { Context, Figure, Part } from '../model'
import { listInWords } from '../phrases'
import { changesTimes } from './impact-summary'
import { headed } from './journey-parts'

type Results = ResultsOf<'impact'>

/** Low enough for two maps on a page. */
const MAP_HEIGHT = 305
/** Of a map that shares its page only with the chart of fares. */
const LONE_MAP_HEIGHT = 480
const MOST_NAMED = 3
const MOST_GROUP_MAPS = 4

function mapOf(
  shown: { places: SetPlace[]; mayTile: boolean; coloring: Coloring; tallest?: number },
  settings: Settings,
  caption: string,
  { workspace, locale }: Context,
): Figure {
  const draw: Figure['draw'] = () =>
    placeMap(
      {
        tallest: MAP_HEIGHT,
        ...shown,
        coloring: { ...shown.coloring, title: shown.coloring.title.replace(' mean ', ' average ') },
        network: workspace.engine(settings).map(),
        atlas: atlasOf(workspace),
      },
      locale,
    )
  return { name: 'map', caption, draw }
}

/** A proposal's change at each origin, or with none today's figure. */
export function originColoring(
  { impact, mapped }: Results,
  proposal: Proposal | undefined,
  measure: OriginMeasure,
  write: ImpactFormat,
): Coloring {
  const each = <Value>(values: Value[]): (Value | undefined)[] =>
    mapped.origins.map((origin) => (origin === undefined ? undefined : values[origin]))
  return proposal
    ? effectColoring(each(proposal.byOrigin), measure, write, 'light')
    : totalsColoring(each(impact.origins.map(({ before }) => before)), measure, write, 'light')
}

/** The fare, unless times alone change. */
export function measuresOf(proposal: Proposal | undefined): OriginMeasure[] {
  if (!proposal) return ['fare']
  const { fare, lost } = proposal
  return [
    ...(fare.more.trips + fare.less.trips > 0 || !changesTimes(proposal) ? ['fare' as const] : []),
    ...(changesTimes(proposal) ? ['time' as const] : []),
    ...(lost > 0 ? ['trips' as const] : []),
  ]
}

const MEASURE_WORDS: Record<OriginMeasure, string> = {
  fare: 'average fare of the trips',
  time: 'average travel time of the trips',
  trips: 'number of trips',
  revenue: 'revenue of the trips',
}

/** Names the origins that a map's darkest colours stand for. */
function extremesInWords(
  { origins }: Impact,
  { byOrigin }: Proposal,
  measure: OriginMeasure,
  write: ImpactFormat,
): string {
  if (measure !== 'fare' && measure !== 'time') return ''
  const figure = write[measure]
  const changes = byOrigin.flatMap((effect, origin) => {
    const change = originChange(effect, measure)
    const shows = change !== 'lost' && figure(Math.abs(change)) !== figure(0)
    return shows ? [{ name: origins[origin].place.name, change }] : []
  })
  if (new Set(changes.map(({ change }) => signed(change, figure))).size < 2) return ''
  const sentences = Object.entries({ rises: 1, falls: -1 }).map(([verb, sign]) => {
    const greatest = changes
      .filter(({ change }) => change * sign > 0)
      .sort((a, b) => (b.change - a.change) * sign)
      .slice(0, MOST_NAMED)
      .map(({ name, change }) => `${name} (${signed(change, figure)})`)
    return greatest.length > 0 ? ` It ${verb} most at ${listInWords(greatest)}.` : ''
  })
  return sentences.join('')
}

export function originMaps(results: Results, write: ImpactFormat, context: Context): Part[] {
  const { impact, mapped } = results
  const { proposals, first } = impact
  const isLone =
    proposals.length === 1 && measuresOf(proposals[0]).length === 1 && !results.cost?.terms.rates.length
  const parts = (proposals.length > 0 ? proposals : [undefined]).flatMap((proposal) =>
    measuresOf(proposal).map((measure, index): Part => {
      const coloring = originColoring(results, proposal, measure, write)
      const what = `${MEASURE_WORDS[measure]} that start at each place`
      return {
        subheading: proposals.length > 1 && index === 0 ? proposal?.name : undefined,
        figure: mapOf(
          {
            places: mapped.set.places,
            mayTile: mapped.file !== null,
            coloring,
            ...(isLone && { tallest: LONE_MAP_HEIGHT }),
          },
          (proposal ?? first).settings,
          proposal
            ? `The change under “${proposal.name}” in the ${what}.${extremesInWords(impact, proposal, measure, write)}`
            : `The ${what}.`,
          context,
        ),
      }
    }),
  )
  return headed(proposals.length > 0 ? 'Where the change is felt' : 'Where the trips start', parts)
}

/** Where the first few groups of the zones live. */
export function groupMaps({ impact, groups, zones }: Results, context: Context): Part[] {
  const population = groups && zones && columnOf(zones, groups.population)
  if (!groups || !zones || !population) return []
  return groups.columns.slice(0, MOST_GROUP_MAPS).map((name, index): Part => {
    const { shares } = groupShares(name, columnOf(zones, name) ?? [], population)
    const values = shares.map((share) => (Number.isNaN(share) ? null : share * 100))
    const bounds = roundBounds(
      values.reduce((most: number, value) => Math.max(most, value ?? 0), 1),
      'whole',
      5,
    )
    const labels = rangeLabels(bounds, (percent) => formatShare(percent / 100, context.locale))
    const scale = sequentialScale({ bounds, labels, best: 'most', none: 'No residents' }, 'light')
    const coloring = { title: `${columnTitle(name)}, as a share of residents`, values, scale }
    return {
      subheading: index === 0 ? 'Where the groups live' : undefined,
      figure: mapOf(
        { places: zones.places, mayTile: true, coloring },
        impact.settings,
        `The share of each zone’s residents who are in the group “${columnInWords(name)}”.`,
        context,
      ),
    }
  })
}
