import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import { node, way, xmlOf } from '../src/import/testing/streets'
import { fileWith, json, refusal, scratch, succeeds, townZip } from './support/program'
import { withDatabase } from './support/projects'

const STOPS = lines(
  'stop_id,stop_name,stop_lat,stop_lon',
  'A,Mill,10,20',
  'B,Hill,10,20.02',
  'C,Quay,10,20.04',
)
const MAP = xmlOf([
  node(1, 10.002, 20.002),
  node(2, 10.002, 20),
  node(3, 10, 20),
  node(4, 10, 20.04),
  node(5, 11, 21),
  node(6, 11, 21.02),
  way(1, [1, 2, 3, 4], 'highway=residential'),
  way(2, [5, 6], 'highway=residential'),
])
const TRIP = ['--from', '10.002,20.002', '--to', 'C']

it(
  'imports streets in any order, walks on them, and keeps them through later imports',
  { tags: 'long' },
  async () => {
    const [project, streets] = [join(scratch(), 'town.farefront'), fileWith('state.osm', MAP)]
    const { imported } = json('import', project, streets, await townZip({ 'stops.txt': STOPS }))
    expect(imported[1]).toMatchObject({ name: 'state', kind: 'streets', kept: { margin: 5000 } })

    const firstWalk = (...flags: string[]) =>
      json('query', project, ...TRIP, ...flags).points[0].journeys[0].legs[0].metres
    expect(firstWalk('--walking', 'straight')).toBe(312)
    // As a later release does, which reads the stored part of the file again.
    withDatabase(project, (database) => database.exec('UPDATE source SET compiler_version = 0'))
    const out = join(scratch(), 'journeys.geojson')
    succeeds('report', project, ...TRIP, '--out', out)
    const [walk] = JSON.parse(readFileSync(out, 'utf8')).features
    expect(walk.properties.metres).toBe(441)
    expect(walk.geometry.coordinates).toContainEqual([20, 10.002])

    const before = readFileSync(project)
    expect(refusal('import', project, fileWith('cut.osm', MAP.slice(0, -20)))).toContain('cut.osm is cut off')
    expect(readFileSync(project).equals(before)).toBe(true)

    const later = json('import', project, fileWith('far.csv', lines('id,lat,lon', 'farm,11,21.01')))
    expect(later.notes[0]).toContain(
      '1 of the stops and places lies outside the area that was kept of state.osm',
    )
    const again = json('import', project, streets)
    expect(again.imported).toMatchObject([{ name: 'state', problems: [] }])
  },
)

it('says that streets which came first are of some other place', { tags: 'long' }, async () => {
  const project = join(scratch(), 'town.farefront')
  succeeds(
    'import',
    project,
    fileWith('far.osm', xmlOf([node(1, 50, 6), node(2, 50, 6.02), way(1, [1, 2], 'highway=residential')])),
  )
  expect(json('import', project, await townZip()).notes).toEqual([
    expect.stringContaining('far.osm is an extract of some other place'),
  ])
})
