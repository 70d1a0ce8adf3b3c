import { type Coordinate, haversine } from '../../geo'
import { type Feed, NONE, type Shapes } from '../../transit/feed'

export type Line = Coordinate[]

export function metresAlong(line: Line): number {
  return line.reduce((sum, point, at) => (at === 0 ? 0 : sum + haversine(line[at - 1], point)), 0)
}

/** The length of each of the lines that follow one another, with any gap that comes before it. */
export function metresOfEach(lines: Line[]): number[] {
  return lines.map((line, at) => metresAlong([...(lines[at - 1]?.slice(-1) ?? []), ...line]))
}

/** The shapes with one more for each list of lines, and the index of each, which is `NONE` where it has no length. */
export function withShapes({ shapes }: Feed, added: Line[][]): { shapes: Shapes; indexes: number[] } {
  const firstPoint = shapes.firstPoint.length > 0 ? [...shapes.firstPoint] : [0]
  const start = firstPoint[firstPoint.length - 1]
  const points: Line = []
  const indexes = added.map((lines) => {
    const line = lines
      .flat()
      .filter((point, at, all) => point.lat !== all[at - 1]?.lat || point.lon !== all[at - 1].lon)
    if (line.length < 2) return NONE
    for (const point of line) points.push(point)
    return firstPoint.push(start + points.length) - 2
  })
  if (points.length === 0) return { shapes, indexes }
  const column = (old: Float32Array, axis: keyof Coordinate): Float32Array => {
    const values = new Float32Array(start + points.length)
    values.set(old.subarray(0, start))
    points.forEach((point, at) => (values[start + at] = point[axis]))
    return values
  }
  const [lats, lons] = [column(shapes.lats, 'lat'), column(shapes.lons, 'lon')]
  return { shapes: { firstPoint: Int32Array.from(firstPoint), lats, lons }, indexes }
}
