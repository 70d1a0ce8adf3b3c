import { version } from '../../package.json'
import type { ChangeEffect } from '../shared/api/scenario'
import { describeChange, type Names, shortfallInWords } from '../shared/describeChange'
import { cutInWords } from '../shared/area'
import { formatCount, formatDate } from '../shared/format'
import type { NetworkMap, SourceSummary } from '../shared/overview'
import type { Scenario } from '../shared/scenario'
import type { Workspace } from '../engine/workspace'
import { layersOf, scenarioNamed } from '../shared/scenarioNames'
import { commandFor } from './command'
import { faresInForce } from './fares'
import type { Material } from '../shared/material'
import { zonesInWords } from '../shared/zones'
import type { Basis, Content, Fact } from './model'
import { factsBySide, settingFacts } from './settings'

const SHORT_CHECKSUM = 8

function sourceFacts(source: SourceSummary, locale?: string): Fact[] {
  const { publishers, counts, dates, fares, problems, sha256 } = source
  const figures = counts.map(({ label, count }) => `${label}: ${formatCount(count, locale)}`)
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

/** The changes that are on, under the numbers that they have in the window. */
function changeFacts(
  { name, changes }: Scenario,
  effects: ChangeEffect[],
  names: Names,
  locale?: string,
): Fact[] {
  return changes.flatMap((change, index): Fact[] => {
    const shortfalls = effects
      .filter((effect) => effect.scenario === name && effect.index === index)
      .map((effect) => `It ${shortfallInWords(effect)}`)
    const words = [describeChange(change, names, locale), ...new Set(shortfalls)]
    return change.off ? [] : [[`Change ${index + 1}`, words.join(' ')]]
  })
}

function namesIn(workspace: Workspace): Names {
  let map: NetworkMap | undefined
  const among = (all: { key: string; id: string | null; name: string }[], key: string): string | undefined =>
    (all.find((each) => each.key === key) ?? all.find(({ id }) => id === key))?.name
  return {
    route: (key) => among((map ??= workspace.imported.map()).routes, key),
    stop: (key) => among((map ??= workspace.imported.map()).stops, key) ?? key,
  }
}

/** All that someone else needs to get the same figures. */
export function basisOf(material: Material, { sides, asked }: Content, workspace: Workspace): Basis {
  const { results, provenance, locale, today } = material
  const placeFiles =
    results.kind === 'reach'
      ? [results.places]
      : results.kind === 'accessibility'
        ? [results.origins, results.destinations]
        : []
  // An edge list takes its stops' positions from files of places.
  const usesAllPlaces = material.sources.some(({ kind }) => kind === 'edges')
  const sources = material.sources.filter(({ kind, name, join }) =>
    join
      ? placeFiles.includes(join.zones)
      : kind !== 'ridership' && (kind !== 'places' || usesAllPlaces || placeFiles.includes(name)),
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
          ['Scenario', [...new Set(scenarioNames)].join(', then ')],
          ...factsBySide('Fares in force', fareModels, sides),
          ['Made with', made],
        ],
      },
      ...scenarios.map((scenario) => ({
        heading: `Scenario: ${scenario.name}`,
        facts: changeFacts(scenario, effects, names, locale),
      })),
      { heading: 'Settings', facts: settingFacts(sides, locale) },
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
