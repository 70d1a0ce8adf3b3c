import { call, messageOf } from '../../state/host/client'
import type { View } from '../camera'
import type { MapLayer } from '../layer'

interface Tile {
  z: number
  x: number
  y: number
}

export interface TileEvents {
  loaded(): void
  failed(message: string): void
}

const MOST_KEPT = 300
/** A browser opens six connections to a host, and searches must not queue behind tiles. */
const MOST_PENDING = 3
/** How many levels up to look for a tile that can stand in for a missing one. */
const FALLBACK_LEVELS = 4

/** The streets are a backdrop, so they are paled, and turned to night in the dark theme. */
const FILTERS = { light: 'saturate(0.45)', dark: 'invert(1) hue-rotate(180deg) saturate(0.3)' }
const OPACITY = 0.7

const keyOf = ({ z, x, y }: Tile): string => `${z}/${x}/${y}`

/** The online map, for one tile address and one theme. The host fetches the tiles. */
export class TileLayer implements MapLayer {
  /** Null for a tile that is on its way or has failed. */
  private readonly images = new Map<string, HTMLCanvasElement | null>()
  private queue: Tile[] = []
  private pending = 0
  private closed = false

  constructor(
    private readonly theme: keyof typeof FILTERS,
    private readonly events: TileEvents,
  ) {}

  /** Asks for no further tile. */
  close(): void {
    this.closed = true
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const tiles = tilesIn(view)
    context.globalAlpha = OPACITY
    for (const tile of tiles) this.draw(context, view, tile)
    this.queue = tiles.filter((tile) => !this.images.has(keyOf(tile)))
    this.loadNext()
  }

  private draw(context: CanvasRenderingContext2D, view: View, { z, x, y }: Tile): void {
    // Whole pixels leave no seams.
    const [near, far] = [0, 1].map((side) => {
      const pixel = view.toScreen({ x: (x + side) / 2 ** z, y: (y + side) / 2 ** z })
      return { x: Math.round(pixel.x), y: Math.round(pixel.y) }
    })
    for (let up = 0; up <= Math.min(z, FALLBACK_LEVELS); up++) {
      const image = this.images.get(keyOf({ z: z - up, x: x >> up, y: y >> up }))
      if (!image) continue
      const side = image.width / 2 ** up
      const [left, top] = [x, y].map((index) => (index % 2 ** up) * side)
      return context.drawImage(image, left, top, side, side, near.x, near.y, far.x - near.x, far.y - near.y)
    }
  }

  private loadNext(): void {
    while (!this.closed && this.pending < MOST_PENDING) {
      const tile = this.queue.shift()
      if (!tile) return
      void this.load(tile)
    }
  }

  private async load(tile: Tile): Promise<void> {
    this.pending++
    this.images.set(keyOf(tile), null)
    try {
      this.images.set(keyOf(tile), await filtered(await call('app.tile', tile), FILTERS[this.theme]))
      if (!this.closed) this.events.loaded()
    } catch (error) {
      if (!this.closed) this.events.failed(messageOf(error))
    }
    const [oldest] = this.images.keys()
    if (this.images.size > MOST_KEPT) this.images.delete(oldest)
    this.pending--
    this.loadNext()
  }
}

/** The nearest to the centre first. */
function tilesIn(view: View): Tile[] {
  const z = Math.round(view.camera.zoom)
  const across = 2 ** z
  const { left, top, right, bottom } = view.bounds()
  const index = (position: number): number => Math.max(0, Math.min(across - 1, Math.floor(position * across)))
  const tiles: Tile[] = []
  for (let x = index(left); x <= index(right); x++) {
    for (let y = index(top); y <= index(bottom); y++) tiles.push({ z, x, y })
  }
  const away = ({ x, y }: Tile): number =>
    Math.hypot(x + 0.5 - view.camera.x * across, y + 0.5 - view.camera.y * across)
  return tiles.sort((a, b) => away(a) - away(b))
}

async function filtered(address: string, filter: string): Promise<HTMLCanvasElement> {
  const image = Object.assign(new Image(), { src: address })
  await image.decode()
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height })
  const context = canvas.getContext('2d')
  if (context) context.filter = filter
  context?.drawImage(image, 0, 0)
  return canvas
}
