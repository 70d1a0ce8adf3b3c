import { addTo } from '../../core/arrays'
import { type Coordinate, degreesAround, haversine } from '../../core/geo'

/** The largest group first. Things within `metres` of each other share one, and a gap of three times that parts two. */
export function groupsApart<Thing extends Coordinate>(things: Thing[], metres: number): Thing[][] {
  if (things.length === 0) return []
  const { north, east } = degreesAround(things[0], metres)
  const cellOf = ({ lat, lon }: Coordinate): number[] => [Math.floor(lat / north), Math.floor(lon / east)]
  const cells = new Map<string, Thing[]>()
  for (const thing of things) addTo(cells, cellOf(thing).join(), thing)
  const groups: Thing[][] = []
  for (const [key, first] of cells) {
    const group = [first]
    cells.delete(key)
    for (const [member] of group) {
      const [row, column] = cellOf(member)
      for (let around = 0; around < 9; around++) {
        const next = [row - 1 + Math.floor(around / 3), column - 1 + (around % 3)].join()
        const held = cells.get(next)
        if (held) group.push(held)
        cells.delete(next)
      }
    }
    groups.push(group.flat())
  }
  return groups.sort((a, b) => b.length - a.length)
}

/** The one of some things that is nearest to their middle. */
export function middleOf<Thing extends Coordinate>(things: Thing[]): Thing {
  const mean = (axis: keyof Coordinate): number =>
    things.reduce((sum, thing) => sum + thing[axis], 0) / things.length
  const middle = { lat: mean('lat'), lon: mean('lon') }
  return things.reduce((best, thing) => (haversine(thing, middle) < haversine(best, middle) ? thing : best))
}
