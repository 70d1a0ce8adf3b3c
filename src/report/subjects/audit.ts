import {
  type Drawn,
  DRAWN_NOTE,
  drawnFindings,
  findingsColoring,
  speedColoring,
} from '../../charts/auditMaps'
import type { Coloring } from '../../charts/placeMaps'
import { type Audit, type FareAxis, FINDING_KINDS } from '../../shared/audit'
import {
  auditFormat,
  auditLimits,
  auditSentences,
  AXIS_WORDS,
  dearestOrigins,
  KIND_WORDS,
  NO_SPEED,
  trendInWords,
  unlistedInWords,
  wrongSideNote,
} from '../../shared/auditWords'
import { formatAmountOf, formatCount, formatDuration } from '../../shared/format'
import { type Markup, markup } from '../../shared/markup'
import type { ResultsOf } from '../../shared/material'
import { stopNamer } from '../../shared/places'
import { shortfallsOf } from '../../shared/shortfalls'
import { columnsOf, costCell, propertiesOf, timeCell } from '../cells'
import type { BaseMap } from '../figures/base-map'
import { fareScatterChart } from '../figures/chart'
import { lonLatOf, pathOf } from '../figures/frame'
import { atlasOf } from '../figures/ground'
import { placeMap } from '../figures/place-map'
import { COLORS } from '../figures/svg'
import { membersOf } from '../formats/json'
import type { Content, Context, Fact, Figure, Part, Table } from '../model'
import { causeParts, causesTable, findingsTable } from './audit-parts'
import { figureColumns, rankingParts } from './places'
import { sidesOf, subtitleOf } from './sides'

const AXES = ['metres', 'time'] as const
const OUTLIERS_EACH_WAY = 4
/** In pixels. It fits on the first page, under a few causes. */
const FINDINGS_MAP_HEIGHT = 300

function drawnOn(map: BaseMap, { paths, marks }: Drawn): Markup {
  const pixelsOf = (places: Drawn['marks']): { x: number; y: number }[] =>
    places.flatMap((place) => {
      const position = lonLatOf(place)
      return position ? map.frame.pixel(position) : []
    })
  const rings = marks.flatMap((place) =>
    pixelsOf([place]).map((spot) => {
      map.labels.beside(spot, place.name, 'end')
      return markup`<circle cx="${spot.x}" cy="${spot.y}" r="7" fill="none" stroke="${COLORS.destination}" stroke-width="2.5"/>`
    }),
  )
  const lines = paths.map(pixelsOf).filter(({ length }) => length > 1)
  return markup`<path d="${lines.map(pathOf).join('')}" fill="none" stroke="${COLORS.destination}" stroke-opacity="0.6" stroke-width="1.2"/>${rings}`
}

function scatterParts(audit: Audit, axis: FareAxis, locale?: string): Part[] {
  const scatter = audit.fairness[axis]
  const { dots, above, below } = scatter
  const write = auditFormat(audit, locale)
  const part = {
    heading: `Fare against ${AXIS_WORDS[axis]}`,
    text: trendInWords(audit, axis, locale),
  }
  if (dots.length === 0) return [part]
  const figure: Figure = {
    name: 'chart',
    caption: `Each pair at its cheapest journey. A dot holds the pairs of one fare within ${axis === 'time' ? formatDuration(scatter.step) : `${formatCount(scatter.step, locale)} m`}, and is larger for more. Diamonds lie furthest from the line.`,
    draw: () => fareScatterChart(audit, axis, locale),
  }
  const nameOf = stopNamer(audit.places)
  const rows = [above, below].flatMap((outliers) =>
    outliers.slice(0, OUTLIERS_EACH_WAY).map((dot) => {
      const { origin, destination, fare, metres, time } = dots[dot]
      const ends = [origin, destination].map((place) => nameOf(audit.places[place]))
      const figures = [write.along('metres', metres), write.along('time', time), write.fare(fare)]
      return { cells: [outliers === above ? 'Dear' : 'Cheap', ...ends, ...figures] }
    }),
  )
  const columns = [
    { title: 'Outlier', kind: 'brief' as const },
    { title: 'From' },
    { title: 'To' },
    ...figureColumns(['Distance', 'Time', 'Fare']),
  ]
  return [
    { ...part, figure },
    ...(rows.length > 0
      ? [
          {
            subheading: `Furthest from the line of ${AXIS_WORDS[axis]}`,
            text: wrongSideNote(audit),
            listing: { columns, rows: () => rows },
            whole: true,
          },
        ]
      : []),
  ]
}

function fairnessTables(audit: Audit): Table[] {
  const named = (place: number): string[] => [
    audit.places[place].id ?? audit.places[place].key,
    audit.places[place].name,
  ]
  const ends: [string, string][] = [
    ['from_id', 'From id'],
    ['from_name', 'From'],
    ['to_id', 'To id'],
    ['to_name', 'To'],
  ]
  return [
    ...AXES.map((axis): Table => ({
      name: `Fare by ${AXIS_WORDS[axis]}`,
      columns: columnsOf(
        ['pairs', 'Pairs like this one'],
        ...ends,
        ['metres', 'Metres'],
        ['time_seconds', 'Travel time'],
        ['fare', 'Fare'],
      ),
      rows: () =>
        audit.fairness[axis].dots.map(({ pairs, origin, destination, metres, time, fare }) => [
          pairs,
          ...named(origin),
          ...named(destination),
          metres,
          timeCell(time, audit),
          costCell(fare, audit),
        ]),
    })),
    {
      name: 'Price of speed',
      columns: columnsOf(
        ...ends.slice(0, 2),
        ['pairs', 'Pairs with a choice'],
        ['per_minute', 'Price of a minute'],
        ['dearest_id', 'Dearest to id'],
        ['dearest_name', 'Dearest to'],
        ['dearest_extra', 'Its extra fare'],
        ['dearest_seconds', 'Its time saved'],
      ),
      rows: () =>
        audit.fairness.speed.flatMap((speed, origin) => {
          if (!speed) return []
          const { destination, extra, seconds } = speed.dearest
          const own = [...named(origin), speed.pairs, costCell(speed.perMinute.toFixed(4), audit)]
          return [[...own, ...named(destination), costCell(extra, audit), timeCell(seconds, audit)]]
        }),
    },
  ]
}

export function auditContent(
  { audit, set, settings, places }: ResultsOf<'audit'>,
  context: Context,
): Content {
  const { workspace, limit, locale } = context
  const { kinds, avoidable, ridership, fairness } = audit
  const write = auditFormat(audit, locale)
  const sides = sidesOf([settings], [audit], context)
  const mapOf = (coloring: Coloring, caption: string, drawn?: Drawn): Figure => ({
    name: 'map',
    caption,
    draw: () =>
      placeMap(
        {
          network: workspace.engine(settings).map(),
          atlas: atlasOf(workspace),
          places: set.places,
          mayTile: places !== null,
          coloring,
          over: drawn && ((map) => drawnOn(map, drawn)),
          named: drawn?.marks.map(({ name }) => name),
          tallest: drawn && FINDINGS_MAP_HEIGHT,
        },
        locale,
      ),
  })

  const [overview, ...details] = causeParts(audit, limit, locale)
  const findingsMap = mapOf(
    findingsColoring(audit, null, 'light', locale),
    `Where the pairs with a finding start. ${DRAWN_NOTE}, and rings mark the stops that cause them.`,
    drawnFindings(audit, audit.findings),
  )
  const findingParts: Part[] = overview
    ? [
        { ...overview, heading: 'Findings by cause' },
        { heading: 'Where they are', figure: findingsMap },
        ...details.map((part, index) =>
          index === 0 ? { ...part, heading: 'The pairs of each cause' } : part,
        ),
      ]
    : []

  const rateOf = (place: number): number => fairness.speed[place]?.perMinute ?? 0
  const choosers = dearestOrigins(audit)
  const nameOf = stopNamer(set.places)
  const named = { ...set, places: set.places.map((place) => ({ ...place, name: nameOf(place) })) }
  const ranking = {
    heading: 'Where a minute saved costs most',
    places: choosers,
    columns: figureColumns(['Pairs with a choice', 'Price of a minute']),
    cellsOf: (place: number) => [
      formatCount(fairness.speed[place]?.pairs ?? 0, locale),
      write.rate(rateOf(place)),
    ],
  }
  const speedCaption =
    'What the fastest journeys from each origin cost over the cheapest, for each minute that they save.'
  const speedParts: Part[] =
    choosers.length === 0
      ? [{ heading: 'The price of speed', text: NO_SPEED }]
      : [
          {
            heading: 'The price of speed',
            figure: mapOf(speedColoring(audit, 'light', locale), speedCaption),
          },
          ...rankingParts(named, ranking, context),
        ]

  const findings = findingsTable(audit)
  const unlisted = unlistedInWords(audit, locale)
  const limits = auditLimits(audit, locale).join(' ')
  const trips: Fact[] = ridership ? [['Trips', ridership.description]] : []
  return {
    kind: 'Fare audit',
    title: `The fares between ${formatAmountOf(set.places.length, places === null ? 'stop' : 'place', locale)}`,
    subtitle: subtitleOf(sides, undefined, context),
    findings: [
      ...auditSentences(audit, locale),
      ...(audit.unservedTrips > 0
        ? [`${write.trips(audit.unservedTrips)} trips have no ride in these hours, and were not audited.`]
        : []),
    ],
    headlines: [
      ...FINDING_KINDS.map((kind) => ({
        label: KIND_WORDS[kind].title,
        value: formatCount(kinds[kind].pairs, locale),
        note: kinds[kind].pairs === 1 ? 'pair' : 'pairs',
      })),
      ...(ridership
        ? [
            {
              label: 'Revenue at risk',
              value: write.revenue(avoidable.atRisk ?? 0),
              note: `On ${write.trips(avoidable.trips ?? 0)} trips`,
            },
          ]
        : []),
    ],
    parts: [...findingParts, ...AXES.flatMap((axis) => scatterParts(audit, axis, locale)), ...speedParts],
    tables: [causesTable(audit), findings, ...fairnessTables(audit)],
    mainTable: findings,
    features: (task) =>
      Array.from(findings.rows(task), (row, index) => {
        const { origin, destination } = audit.findings[index]
        const [from, to] = [origin, destination].map((place) => lonLatOf(audit.places[place]))
        return {
          geometry: from && to && { type: 'LineString' as const, coordinates: [from, to] },
          properties: propertiesOf(findings.columns, row),
        }
      }),
    json: () => [membersOf({ audit })],
    sides,
    asked: [
      ['Pairs', `All pairs of ${places ?? 'the stops with service'}`],
      ...(limits ? [['Not covered', limits] satisfies Fact] : []),
      ...trips,
    ],
    shortfalls: shortfallsOf([audit]),
    warnings: [
      ...audit.warnings,
      ...(unlisted
        ? [`${unlisted} "Save all findings" in the Audit tab, or farefront audit --out, writes every one.`]
        : []),
    ],
  }
}
