import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { colorOf } from '../src/charts/baseMap/styles'
import { lines } from '../src/import/testing/feeds'
import { node, way, xmlOf } from '../src/import/testing/streets'
import { fileWith, refusal, scratch, succeeds, townZip } from './support/program'
import { readJson } from './support/readers'
import { report } from './support/reports'

const STREETS_CREDIT = '© OpenStreetMap contributors'
const STOPS = lines(
  'stop_id,stop_name,stop_lat,stop_lon',
  'A,Mill,10,20',
  'B,Hill,10,20.01',
  'C,Quay,10,20.02',
)
const MAP = xmlOf([
  node(1, 10, 20),
  node(2, 10, 20.02),
  node(3, 10.002, 20.02),
  node(4, 10.002, 20),
  ...[
    [9.996, 20.005],
    [9.996, 20.015],
    [9.998, 20.015],
    [9.998, 20.005],
  ].map(([lat, lon], at) => node(10 + at, lat, lon)),
  way(1, [1, 2, 3], 'highway=residential'),
  way(2, [3, 4], 'highway=primary, name=&lt;b&gt;High &amp; Dry'),
  way(3, [10, 11, 12, 13, 10], 'natural=water, name=Mill Pond'),
])

it("draws a report's maps over the streets, with their names and credit", { tags: 'long' }, async () => {
  const project = join(scratch(), 'town.farefront')
  const mapOf = (...flags: string[]) =>
    readFileSync(report('svg', project, '--figure=map', '--from=A', ...flags), 'utf8')
  succeeds('import', project, await townZip({ 'stops.txt': STOPS }))
  expect(mapOf('--to=C')).not.toContain(STREETS_CREDIT)
  const out = `--out=${join(scratch(), 'reach.svg')}`
  expect(refusal('report', project, '--from=A', '--destinations=streets', out)).toContain('has no streets')

  succeeds('import', project, fileWith('state.osm', MAP))
  const journeys = mapOf('--to=C')
  for (const part of [
    `>${STREETS_CREDIT}<`,
    '>Mill Pond<',
    '>&lt;b&gt;High &amp; Dry<',
    `fill="${colorOf('water', 'light')}"`,
  ])
    expect(journeys).toContain(part)

  const [, streets] = /<g class="tinted".*?>(.*?)<\/g>/s.exec(mapOf('--destinations=streets'))
  expect(new Set(streets.match(/stroke="#\w+"/g)).size).toBeGreaterThan(1)
  const { findings } = readJson(report('json', project, '--from=A', '--destinations=streets')).report
  expect(findings[0]).toMatch(/^From Mill, [\d.]+ of 4.6\d? kilometres of streets/)
})
