/** An edge with named ends: from, to, time, duration, cost. */
export type NamedEdge = [string, string, number, number, number]

/** Figure 2's chain: each diamond doubles the number of efficient paths from s to z. */
export function diamonds(count: number): NamedEdge[] {
  const name = (index: number): string => (index === 1 ? 's' : index === 2 * count + 1 ? 'z' : `v${index}`)
  return Array.from({ length: count }, (_, diamond): NamedEdge[] => {
    const time = 2 * diamond + 1
    const [first, middle, last] = [name(time), name(time + 1), name(time + 2)]
    return [
      [first, middle, time, 1, 1],
      [first, last, time, 2, 2],
      [middle, last, time + 1, 1, 1],
    ]
  }).flat()
}

const edges = (text: string): NamedEdge[] =>
  text.split(', ').map((edge) => {
    const [from, to, ...numbers] = edge.split(' ')
    return [from, to, Number(numbers[0]), Number(numbers[1]), Number(numbers[2])]
  })

const staticArcs = ['s u', 's w', 's t', 'u w', 'u t', 'w t']

/** The graphs that Mutzel and Oettershagen draw. In each, the question runs from s to z. */
export const FIGURES = {
  '1': edges('s a 1 1 1, s b 1 1 2, a b 2 1 2, b z 2 1 1, s z 3 1 3'),
  '2': diamonds(5),
  '3a': edges('s u 1 1 1, s w 2 3 2, u w 2 2 1, s v 5 1 1, w z 5 1 1, v w 6 1 1'),
  '3b': edges('s u 1 6 6, s u 5 5 5, u z 8 1 1'),
  '4': edges('s u 3 3 3, s w 3 4 4, u v 6 3 1, u w 6 2 1, s v 7 1 1, v w 8 1 1, w z 8 1 1, v z 9 1 5'),
  '5': edges(
    [...[1, 2, 3].flatMap((time) => staticArcs.map((arc) => `${arc} ${time} 1 0`)), 't z 4 1 0'].join(', '),
  ),
}
