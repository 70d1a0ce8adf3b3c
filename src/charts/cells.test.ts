import fc from 'fast-check'
import { expect, it } from 'vitest'
import { cellCorners, usualSpacing } from './cells'

function grid(a, b, turn = 0) {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)]
  return Array.from({ length: 144 }, (_, index) => {
    const [x, y] = [0, 1].map((axis) => (index % 12) * a[axis] + Math.floor(index / 12) * b[axis])
    return { x: x * cos - y * sin, y: x * sin + y * cos }
  })
}

const area = (corners) =>
  Math.abs(
    corners.reduce((sum, { x, y }, at) => sum + x * corners.at(at - 1).y - y * corners.at(at - 1).x, 0),
  ) / 2

it.each([
  ['square', [1, 0], [0, 1], Math.SQRT1_2],
  ['oblong', [1, 0], [0, 2], Math.hypot(0.5, 1)],
  ['hexagonal', [1, 0], [0.5, Math.sqrt(0.75)], 1 / Math.sqrt(3)],
])('gives a %s grid cells that tile, however it is turned and with holes in it', (_name, a, b, radius) => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 359 }), (degrees) => {
      const corners = cellCorners(grid(a, b, (degrees * Math.PI) / 180).filter((_, index) => index % 7 > 0))
      expect(area(corners)).toBeCloseTo(a[0] * b[1])
      for (const { x, y } of corners) expect(Math.hypot(x, y)).toBeCloseTo(radius)
    }),
    { numRuns: 20 },
  )
})

it('finds no grid in scattered places, along a line or in one spot', () => {
  const scattered = Array.from({ length: 200 }, (_, at) => ({ x: Math.sin(at * at), y: Math.sin(at ** 3) }))
  expect(cellCorners(scattered)).toBeNull()
  expect(cellCorners(grid([1, 0], [12, 0]))).toBeNull()
  expect(cellCorners(grid([0, 0], [0, 0]))).toBeNull()
})

it('measures the usual spacing', () => {
  expect(usualSpacing([...grid([3, 0], [0, 5]), { x: 900, y: 900 }])).toBe(3)
  expect(usualSpacing([{ x: 0, y: 0 }])).toBe(Infinity)
})
