import { addTo } from '../../core/arrays'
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

export const isClosed = (nodes: number[]): boolean => nodes[0] === nodes[nodes.length - 1]

/** Joins pieces at the nodes on which they end, in either direction, into rings where they close. */
export function joined(pieces: number[][]): number[][] {
  const unused = new Set(pieces)
  const byEnd = new Map<number, number[][]>()
  for (const piece of pieces)
    if (!isClosed(piece)) for (const end of [piece[0], piece[piece.length - 1]]) addTo(byEnd, end, piece)
  const extend = (chain: number[]): number[] => {
    while (!isClosed(chain)) {
      const end = chain[chain.length - 1]
      const next = byEnd.get(end)?.find((piece) => unused.has(piece))
      if (!next) break
      unused.delete(next)
      for (const node of (next[0] === end ? next : [...next].reverse()).slice(1)) chain.push(node)
    }
    return chain
  }
  return pieces.flatMap((piece) => (unused.delete(piece) ? [extend(extend([...piece]).reverse())] : []))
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
