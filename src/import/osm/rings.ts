import type { Points } from '../../core/streets/model'
import { ABSENT } from './columns'

/** The runs of two or more nodes that the file holds. */
export function piecesOf(nodes: number[]): number[][] {
  const pieces: number[][] = [[]]
  for (const node of nodes) {
    if (node === ABSENT) pieces.push([])
    else pieces[pieces.length - 1].push(node)
  }
  return pieces.filter((piece) => piece.length > 1)
}

export function encloses({ lats, lons }: Points, ring: number[], node: number): boolean {
  let isInside = false
  for (let at = 1; at < ring.length; at++) {
    const [a, b] = [ring[at - 1], ring[at]]
    if (lats[a] > lats[node] === lats[b] > lats[node]) continue
    const crossing = lons[a] + ((lats[node] - lats[a]) / (lats[b] - lats[a])) * (lons[b] - lons[a])
    if (lons[node] < crossing) isInside = !isInside
  }
  return isInside
}
