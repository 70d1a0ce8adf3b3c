import { expect, it } from 'vitest'
import { MAX_ZOOM, MIN_ZOOM, scaleAt, View, withoutStrays } from './camera'
import { Line } from './lines'
import { project, unproject } from './mercator'
import { firstZooms } from './thinning'

const SIZE = { width: 600, height: 400 }
const town = Array.from({ length: 400 }, (_, n) =>
  project([10 + (n % 20) / 500, 50 + Math.floor(n / 20) / 700]),
)

it('projects as tile servers do, and back', () => {
  const berlin = project([13.4, 52.52])
  expect([berlin.x, berlin.y].map((side) => Math.floor(side * 2 ** 10))).toEqual([550, 335])
  expect(unproject(berlin)).toEqual([expect.closeTo(13.4, 9), expect.closeTo(52.52, 9)])
})

it('keeps the ground under the pointer while zooming', () => {
  const view = new View({ ...town[0], zoom: 12 }, SIZE)
  const pointer = { x: 50, y: 320 }
  const after = new View(view.zoomed(1.3, pointer), SIZE).toScreen(view.toWorld(pointer))
  expect(after).toEqual({ x: expect.closeTo(50), y: expect.closeTo(320) })
})

it('fits a network, without a stop that strayed to 0°, 0°', () => {
  const kept = withoutStrays([...town, project([0, 0])])
  const view = new View(new View({ x: 0, y: 0, zoom: 2 }, SIZE).fitted(kept), SIZE)
  expect(kept).toEqual(town)
  expect(town.every((stop) => view.shows(stop))).toBe(true)
  expect(view.camera.zoom).toBeGreaterThan(12)
})

it('thins stops to a spacing, and shows them all in the end', () => {
  const stops = [...town, town[0]]
  const zooms = firstZooms(stops, 20)
  const shown = stops.filter((_, index) => zooms[index] <= 11)
  const gaps = shown.flatMap((a, index) => shown.slice(0, index).map((b) => Math.hypot(a.x - b.x, a.y - b.y)))
  expect(shown.length).toBeGreaterThan(4)
  expect(Math.min(...gaps) * scaleAt(11)).toBeGreaterThanOrEqual(20)
  expect(zooms.at(-1)).toBe(MAX_ZOOM)
})

it('lets no minor stop hide a major one', () => {
  const [first, major, minor] = [0, 30, 36].map((pixels) => ({ x: 0.5 + pixels / scaleAt(12), y: 0.5 }))
  expect([...firstZooms([first, major, minor], 17)]).toEqual([MIN_ZOOM, 11.5, 14])
})

it('draws a small bend only when it is large enough to see', () => {
  const line = new Line([
    [10, 50],
    [10.001, 50.0001],
    [10.002, 50],
  ])
  const segmentsAt = (zoom) => {
    const view = new View({ ...line.vertices[1], zoom }, SIZE)
    let segments = 0
    line.trace({ moveTo() {}, lineTo: () => segments++ }, view, view.bounds())
    return segments
  }
  expect([segmentsAt(9), segmentsAt(16)]).toEqual([1, 2])
})

it('fits positions beside a legend that would hide some', () => {
  const legend = { x: 330, y: 220, width: 260, height: 170 }
  const start = new View({ x: 0, y: 0, zoom: 2 }, SIZE)
  expect(new View(start.fitted(town), SIZE).holds(town, [legend])).toBe(false)
  const view = new View(start.fitted(town, [legend]), SIZE)
  expect(view.holds(town, [legend])).toBe(true)
  expect(Math.max(...town.map((stop) => view.toScreen(stop).x))).toBeLessThan(legend.x)
  expect(view.camera.zoom).toBeGreaterThan(start.fitted(town).zoom - 0.5)
})
