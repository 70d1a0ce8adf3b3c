import { describe, expect, test } from 'vitest'
import type { LonLat } from '../../shared/answer'
import { type FeatureKind, stepsOf } from '../../shared/baseMap'
import { LabelSpace } from '../boxes'
import { project } from '../mercator'
import { Atlas } from './atlas'
import { byImportance, placeNames } from './names'
import { colorOf } from './styles'

const feature = (kind: FeatureKind, name: string, ...parts: LonLat[][]) => ({
  kind,
  name,
  parts: parts.map(stepsOf),
})
const square = (lon: number, half: number): LonLat[] =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ].map(([east, north]) => [lon + east * half, 10 + north * half])

const atlas = new Atlas([
  feature('primary', 'Harbour Road', [
    [20.03, 10.004],
    [19.97, 10],
  ]),
  feature('residential', 'Mill Lane', [
    [20, 9.99],
    [20, 10.01],
  ]),
  feature('residential', 'A name far too long for its street', [
    [19.995, 9.998],
    [19.997, 9.998],
  ]),
  feature('water', 'Mere', square(20.008, 0.004), square(20.008, 0.001)),
  feature('town', 'Quayside', [[19.99, 9.995]]),
])

function sheetAt(zoom: number) {
  const [{ x, y }, scale] = [project([20, 10]), 256 * 2 ** zoom]
  return { x: x * scale - 500, y: y * scale - 300, width: 1000, height: 600, scale }
}

function namesAt(zoom: number, taken = []) {
  const [sheet, space] = [sheetAt(zoom), new LabelSpace({ x: 0, y: 0, width: 1000, height: 600 })]
  for (const box of taken) space.block(box)
  const widthOf = (text: string) => text.length * 6
  return placeNames(atlas.names(sheet).sort(byImportance), sheet, space, { widthOf, most: 50 })
}

const textsAt = (zoom: number) => [...new Set(namesAt(zoom).map(({ name }) => name.text))]

describe('a base map', () => {
  test('shows small streets only from near, in the colours of the theme', () => {
    const colorsAt = (zoom, theme) => atlas.coats(sheetAt(zoom), theme).map(({ color }) => color)
    expect(colorsAt(11, 'light')).toEqual([colorOf('water', 'light'), colorOf('roadRim', 'light')])
    expect(colorsAt(15, 'dark')).toEqual(
      (['water', 'street', 'road'] as const).map((each) => colorOf(each, 'dark')),
    )
  })

  test('gives names by zoom, the most important first, and only where they fit', () => {
    expect(textsAt(10)).toEqual(['Quayside'])
    expect(textsAt(13)).toEqual(['Quayside', 'Mere', 'Harbour Road'])
    expect(textsAt(15)).toEqual(['Mere', 'Harbour Road', 'Mill Lane'])
  })

  test('lays a name along its street, upright, and repeats it only far away', () => {
    const road = namesAt(15).filter(({ name }) => name.text === 'Harbour Road')
    expect(road.length).toBeGreaterThan(1)
    for (const { name } of road) expect(name.angle).toBeCloseTo(-0.0676, 3)
    const xs = road.map(({ pixel }) => pixel.x).sort((a, b) => a - b)
    for (let at = 1; at < xs.length; at++) expect(xs[at] - xs[at - 1]).toBeGreaterThan(300)
  })

  test('names a lake once, off its island', () => {
    const [lake, ...others] = namesAt(15).filter(({ name }) => name.text === 'Mere')
    expect(others).toEqual([])
    const middle = project([20.008, 10])
    const away = Math.max(Math.abs(lake.name.x - middle.x), Math.abs(lake.name.y - middle.y)) * 360
    expect(away).toBeGreaterThan(0.001)
    expect(away).toBeLessThan(0.004)
  })

  test('leaves the room of other labels alone', () => {
    const placed = namesAt(15, [{ x: 0, y: 0, width: 550, height: 600 }])
    expect(placed.length).toBeGreaterThan(0)
    for (const { pixel, width } of placed) expect(pixel.x - width / 2).toBeGreaterThan(550)
  })
})
