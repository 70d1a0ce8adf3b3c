/** The strongly connected component of each vertex that `next` mentions, by Tarjan's algorithm with a stack of its own. */
export function componentsOf(next: Map<number, number[]>): Map<number, number> {
  const components = new Map<number, number>()
  const order = new Map<number, number>()
  const open: number[] = []
  const enter = (vertex: number): { vertex: number; low: number; tried: number } => {
    open.push(vertex)
    order.set(vertex, order.size)
    return { vertex, low: order.size - 1, tried: 0 }
  }
  for (const root of next.keys()) {
    const path = order.has(root) ? [] : [enter(root)]
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const neighbour = next.get(top.vertex)?.[top.tried++]
      if (neighbour !== undefined) {
        const seenAt = order.get(neighbour)
        if (seenAt === undefined) path.push(enter(neighbour))
        else if (!components.has(neighbour)) top.low = Math.min(top.low, seenAt)
        continue
      }
      path.pop()
      if (top.low === order.get(top.vertex)) {
        for (const member of open.splice(open.lastIndexOf(top.vertex))) components.set(member, top.vertex)
      } else {
        path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low)
      }
    }
  }
  return components
}
