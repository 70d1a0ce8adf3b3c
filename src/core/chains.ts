import { addTo } from './arrays'

export const isClosed = (nodes: number[]): boolean => nodes[0] === nodes[nodes.length - 1]

/**
 * Joins pieces at the nodes on which they end, in either direction, into rings where they close. A chain runs against
 * the first of its pieces.
 */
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
