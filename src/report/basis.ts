import { version } from '../../package.json'
import { cutInWords } from '../shared/area'
import { formatCount, formatDate } from '../shared/format'
import type { SourceSummary } from '../shared/overview'
import type { RidershipQuestion } from '../shared/ridership'
import type { Workspace } from '../engine/workspace'
import { layersOf, scenarioNamed } from '../shared/scenarioNames'
import { changeFacts, namesIn } from './changes'
import { commandFor } from './command'
import { faresInForce } from './fares'
import type { Material, Results } from '../shared/material'
import { zonesInWords } from '../shared/zones'
import type { Basis, Content, Fact } from './model'
import { factsBySide, settingFacts } from './settings'

const SHORT_CHECKSUM = 8

function sourceFacts(source: SourceSummary, locale?: string): Fact[] {
  const { publishers, counts, dates, fares, problems, sha256 } = source
  // A ridership table's trips may be a fraction.
  const figures = counts.map(
    ({ label, count }) => `${label.replaceAll('_', ' ')}: ${count.toLocaleString(locale)}`,
  )
  const facts: Fact[] = [
    ['Published by', publishers.join(', ')],
    ['Holds', figures.join(' · ')],
    ['How it was read', zonesInWords(source).join(' ')],
    [
      'Dates of service',
      dates ? [dates.first, dates.last].map((date) => formatDate(date, 'bare', locale)).join(' to ') : '',
    ],
    ['Area', source.cut ? cutInWords(source.cut).join(' ') : ''],
    ['Fares as imported', fares ?? ''],
    ...problems
      .filter(({ outcome }) => outcome === 'skipped')
      .map(({ what, action, count }): Fact => [
        'Left out on import',
        `${what} ${action}${count > 1 ? ` (${formatCount(count, locale)} times)` : ''}`,
      ]),
    ['SHA-256', sha256],
  ]
  return facts.filter(([, value]) => value !== '')
}

/** The names of the files of places and of trips that a subject rests on. */
function filesOf(results: Results): (string | null | undefined)[] {
  if (results.kind === 'reach') return [results.places]
  if (results.kind === 'accessibility') return [results.origins, results.destinations]
  if (results.kind === 'audit' || results.kind === 'loads')
    return [results.places, results.ridership && fileOfTrips(results.ridership)]
  if (results.kind !== 'impact') return []
  return [fileOfTrips(results.ridership), results.groups?.places, results.mapped.file]
}

const fileOfTrips = (trips: RidershipQuestion): string =>
  'table' in trips ? trips.table : trips.estimate.places

/** All that someone else needs to get the same figures. */
export function basisOf(material: Material, { sides, asked }: Content, workspace: Workspace): Basis {
  const { results, provenance, locale, today } = material
  const used = filesOf(results)
  // An edge list takes its stops' positions from files of places.
  const usesAllPlaces = material.sources.some(({ kind }) => kind === 'edges')
  const sources = material.sources.filter(({ kind, name, join }) =>
    join
      ? used.includes(join.zones)
      : kind === 'places' || kind === 'ridership'
        ? used.includes(name) || (kind === 'places' && usesAllPlaces)
        : true,
  )
  const layers = sides.map((side) => layersOf(workspace.scenarios, side.asked.scenario))
  const scenarios = [...new Set(layers.flat())]
  const effects = layers.flatMap((own) => own.slice(-1)).flatMap((top) => workspace.effects(top))
  const names = namesIn(workspace)
  const fareModels = sides.map((side) => faresInForce(side, sources, workspace, names, locale))
  const scenarioNames = sides.map(
    ({ asked: { scenario } }) =>
      (scenario ? scenarioNamed(workspace.scenarios, scenario) : workspace.scenarios[0]).name,
  )
  const made = `Farefront ${version}, ${formatDate(today, 'bare', locale)}`
  const files = [...sources, ...provenance.files]
  return {
    groups: [
      {
        heading: 'Question',
        facts: [
          ...asked,
          ['Scenario', [...new Set(scenarioNames)].join(results.kind === 'impact' ? '; ' : ', then ')],
          ...factsBySide('Fares in force', fareModels, sides),
          ['Made with', made],
        ],
      },
      ...scenarios.map((scenario) => ({
        heading: `Scenario: ${scenario.name}`,
        facts: changeFacts(scenario, effects, names, locale),
      })),
      {
        heading: 'Settings',
        facts: settingFacts(sides, locale).filter(
          ([label]) => results.kind !== 'impact' || label !== 'Objective',
        ),
      },
      ...sources.map((source) => ({
        heading: `File: ${source.fileName}`,
        facts: sourceFacts(source, locale),
      })),
      ...(provenance.files.length > 0
        ? [
            {
              heading: 'SHA-256 of other files',
              facts: provenance.files.map(({ fileName, sha256 }): Fact => [fileName, sha256]),
            },
          ]
        : []),
    ],
    command: commandFor(material, sides),
    credit: `${made}. From ${files.map(({ fileName, sha256 }) => `${fileName} (${sha256.slice(0, SHORT_CHECKSUM)})`).join(', ')}.`,
    record: {
      version,
      made: today,
      files: [...sources.map(({ problems: _, ...source }) => source), ...provenance.files],
      scenarios,
      sides: sides.map(({ name, applied }, side) => ({
        name,
        fareModel: fareModels[side],
        settings: applied.settings,
      })),
    },
  }
}
