import { beforeEach, expect, it } from 'vitest'
import { UNWATCHED } from '../../core/task'
import { importStreets, node, way, xmlOf } from '../../import/testing/streets'
import { Gazetteer } from '.'
import { nameAt } from './naming'

// Florida Avenue runs north through nodes 1 to 3. Another of that name lies 10 km east.
const TOWN = xmlOf([
  node(1, 10, 20),
  node(2, 10.01, 20),
  node(3, 10.02, 20),
  node(4, 10.01, 19.99),
  node(5, 10.01, 20.01),
  node(6, 10.015, 19.99),
  node(7, 10.015, 20.01),
  node(8, 10, 20.1),
  node(9, 10.02, 20.1),
  node(10, 10.02, 20.01),
  node(11, 10, 19.99),
  node(20, 10.005, 20.0002, 'addr:housenumber=12, addr:street=Florida Avenue'),
  node(21, 10.0202, 20.005, 'addr:housenumber=7 a, addr:street=Pontstraße'),
  node(22, 10.012, 20.003, 'name=Hôpital Saint-Éloi, amenity=hospital'),
  node(19, 10.016, 20.006, 'name=Parkhaus Rathaus, amenity=parking_entrance'),
  node(25, 10.017, 20.003, 'name=Altes Rathaus, amenity=townhall'),
  node(23, 10.011, 20.002, 'name=Sulphur Springs, place=suburb'),
  node(24, 10.011, 20.101, 'name=Eastfield, place=village'),
  way(1, [1, 2, 3], 'highway=primary, name=Florida Avenue'),
  way(2, [4, 2, 5], 'highway=primary, name=West Waters Avenue'),
  way(3, [6, 7], 'highway=primary, bridge=yes, name=Skyway'),
  way(4, [8, 9], 'highway=residential, name=Florida Avenue'),
  way(5, [3, 10], 'highway=residential, name=Pontstraße'),
  way(6, [1, 11], 'highway=footway'),
])

let streets
let gazetteer: Gazetteer
beforeEach(async () => {
  streets ??= (await importStreets(TOWN)).streets
  gazetteer = new Gazetteer(streets, UNWATCHED)
})

const CROSSING = ['Florida Avenue & West Waters Avenue', '10.01,20']

it.each([
  ['Florida and Waters', ...CROSSING],
  ['w waters ave @ florida av', ...CROSSING],
  ['waters/flordia', ...CROSSING],
  ['waters florida', ...CROSSING],
  ['12 Florida Ave', '12 Florida Avenue', '10.005,20.0002'],
  ['Florida Avenue, 12, Tampa', '12 Florida Avenue', '10.005,20.0002'],
  ['pontstr. 7a', '7 a Pontstraße', '10.0202,20.005'],
  ['PONTSTRASSE', 'Pontstraße', expect.stringMatching(/^10.02,20.00[3-6]/)],
  ['hopital st eloi', 'Hôpital Saint-Éloi', '10.012,20.003'],
  ['rathaus', 'Altes Rathaus', '10.017,20.003'],
  ['parkhaus rathaus', 'Parkhaus Rathaus', '10.016,20.006'],
  ['sulphur', 'Sulphur Springs', '10.011,20.002'],
])('finds "%s", and names its position the same', (text, name, key) => {
  const [found] = gazetteer.find(text)
  expect(found).toMatchObject({ name, key })
  expect(nameAt(streets, found)).toBe(name)
})

it('tells streets of one name apart', () => {
  expect(gazetteer.find('florida').map(({ detail }) => detail)).toEqual([
    'Street · near Sulphur Springs',
    'Street · near Eastfield',
  ])
})

it('makes up no crossing at a bridge, and no house', () => {
  expect(gazetteer.find('florida and skyway')).toEqual([])
  expect(gazetteer.find('14 waters')).toMatchObject([
    { name: 'West Waters Avenue', detail: expect.stringContaining('no number 14 is known') },
  ])
})

it.each(['', ' , ', '&', '((', 'and and and', '12'])('finds nothing for "%s"', (text) => {
  expect(gazetteer.find(text)).toEqual([])
})

it.each([
  [10.003, 20.0003, 'Florida Avenue'],
  // On the path that has no name.
  [10, 19.999, 'near Florida Avenue'],
  [10.005, 20.05, null],
])('names a pin at %d, %d', (lat, lon, name) => {
  expect(nameAt(streets, { lat, lon })).toBe(name)
})
