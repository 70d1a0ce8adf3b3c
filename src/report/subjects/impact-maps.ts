import { effectColoring, type OriginMeasure, totalsColoring } from '../../charts/impactMaps'
import type { Coloring } from '../../charts/placeMaps'
import { rangeLabels, roundBounds, sequentialScale } from '../../charts/scales'
import type { SetPlace } from '../../shared/analysis'
import { columnInWords, columnTitle } from '../../shared/columnWords'
import { columnOf, groupShares } from '../../shared/equity'
import { formatShare } from '../../shared/format'
import type { Proposal } from '../../shared/impact'
import type { ImpactFormat } from '../../shared/impactWords'
import type { ResultsOf } from '../../shared/material'
import type { Settings } from '../../shared/question'
import { atlasOf } from '../figures/ground'
import { placeMap } from '../figures/place-map'
import type { Context, Figure, Part } from '../model'
import { changesTimes } from './impact-summary'
import { headed } from './journey-parts'

type Results = ResultsOf<'impact'>

/** Low enough for two maps on a page. */
const MAP_HEIGHT = 305
const MOST_GROUP_MAPS = 4

function mapOf(
  shown: { places: SetPlace[]; mayTile: boolean; coloring: Coloring },
  settings: Settings,
  caption: string,
  { workspace, locale }: Context,
): Figure {
  const draw: Figure['draw'] = () =>
    placeMap(
      {
        ...shown,
        coloring: { ...shown.coloring, title: shown.coloring.title.replace(' mean ', ' average ') },
        network: workspace.engine(settings).map(),
        atlas: atlasOf(workspace),
        tallest: MAP_HEIGHT,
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

export function originMaps(results: Results, write: ImpactFormat, context: Context): Part[] {
  const { impact, mapped } = results
  const { proposals, first } = impact
  const parts = (proposals.length > 0 ? proposals : [undefined]).flatMap((proposal) =>
    measuresOf(proposal).map((measure, index): Part => {
      const coloring = originColoring(results, proposal, measure, write)
      const what = `${MEASURE_WORDS[measure]} that start at each place`
      return {
        subheading: proposals.length > 1 && index === 0 ? proposal?.name : undefined,
        figure: mapOf(
          { places: mapped.set.places, mayTile: mapped.file !== null, coloring },
          (proposal ?? first).settings,
          proposal ? `The change under “${proposal.name}” in the ${what}.` : `The ${what}.`,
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
