/** A rectangle in pixels, with y growing downwards. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  )
}

export function boxAround({ x, y }: { x: number; y: number }, radius: number): Box {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }
}

/** Hands out room for labels inside a frame, first come first served, so that none meets another. */
export class LabelSpace {
  private readonly taken: Box[] = []

  constructor(private readonly frame: Box) {}

  block(box: Box): void {
    this.taken.push(box)
  }

  isFree(box: Box): boolean {
    return contains(this.frame, box) && !this.taken.some((taken) => overlaps(taken, box))
  }

  /** Takes the first of the boxes that is free and wholly inside the frame. */
  claim(boxes: Box[]): Box | null {
    const free = boxes.find((box) => this.isFree(box))
    if (free) this.block(free)
    return free ?? null
  }
}
