import type { Zone, ZonePrice } from './design'

type Pairs = ZonePrice['pairs']

export const cellKey = (from: string, to: string): string => `${from}\n${to}`

export function cellsOf(pairs: Pairs): Map<string, Pairs[number]> {
  return new Map(pairs.map((pair) => [cellKey(pair.from, pair.to), pair]))
}

/** An empty amount clears its pair. With `bothWays` the way back gets the same. */
export function withAmounts(pairs: Pairs, edits: Pairs, bothWays = false): Pairs {
  const back = bothWays ? edits.map(({ from, to, amount }) => ({ from: to, to: from, amount })) : []
  return [...cellsOf([...pairs, ...back, ...edits]).values()].filter(({ amount }) => amount !== '')
}

export function isSymmetric(pairs: Pairs): boolean {
  const cells = cellsOf(pairs)
  return pairs.every(
    ({ from, to, amount }) => Number(cells.get(cellKey(to, from))?.amount) === Number(amount),
  )
}

/** The same both ways. Where both ways have a price, that above the diagonal wins. */
export function mirrored(pairs: Pairs, zones: Zone[]): Pairs {
  const order = new Map(zones.map(({ key }, index) => [key, index]))
  const above = pairs.filter(({ from, to }) => (order.get(from) ?? 0) < (order.get(to) ?? 0))
  return withAmounts(withAmounts([], pairs, true), above, true)
}

/** Every pair: `within` inside a zone, and `extra` more for leaving it, or with `stepwise` for each zone further. */
export function filled(zones: Zone[], within: string, extra: string, stepwise: boolean): Pairs {
  const places = Math.max(...[within, extra].map((amount) => amount.split('.')[1]?.length ?? 0))
  return zones.flatMap((from, row) =>
    zones.map((to, column) => {
      const steps = Math.min(Math.abs(row - column), stepwise ? Infinity : 1)
      return { from: from.key, to: to.key, amount: (Number(within) + steps * Number(extra)).toFixed(places) }
    }),
  )
}
