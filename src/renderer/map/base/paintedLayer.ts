import { byImportance, type Name } from '../../../charts/baseMap/names'
import type { Sheet } from '../../../charts/baseMap/shapes'
import { type Box, overlaps } from '../../../charts/boxes'
import type { View } from '../camera'
import type { MapLayer } from '../layer'
import type { Look, Order, Painted, Subject } from './painter'

/** In device pixels: a tile's side, and how far past the view tiles are made ready. */
const SIDE = 512
const AHEAD = 200
/** Beyond those in view. Each takes a megabyte. */
const MOST_SPARE = 64
/** A zoom that lasts less than this is only passed through, and gets no tiles. */
const SETTLE_MS = 40

interface Slot {
  /** Tiles of one level have the same scale, density and look. */
  level: string
  key: string
  sheet: Sheet
}

type Tile = Slot & Painted

/** The view, as a sheet whose corner lies on a whole device pixel, so that tiles are copied as they are. */
export function sheetOf({ camera, scale, size }: View): Sheet {
  const whole = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio
  return {
    x: whole(camera.x * scale - size.width / 2),
    y: whole(camera.y * scale - size.height / 2),
    ...size,
    scale,
  }
}

/**
 * More lines than a frame has time for. Another thread paints them on tiles at the view's very scale, so a pan only
 * copies. Until a tile arrives, those of an earlier scale are stretched in its place.
 */
export class PaintedLayer implements MapLayer {
  /** Those on the tiles that were last drawn, the most important first. */
  names: Name[] = []
  private readonly painter = new Worker(new URL('./painter.ts', import.meta.url), { type: 'module' })
  /** The least recently used first. */
  private readonly tiles = new Map<string, Tile>()
  private wanted: Slot[] = []
  private asked: Slot | null = null
  private looks = 0
  private scale = 0
  private settling: ReturnType<typeof setTimeout> | null = null
  private namedFrom: Tile[] = []
  private repaint = (): void => {}

  constructor(subject: Subject, onFailure: (error: Error) => void) {
    this.order(subject)
    this.painter.addEventListener('message', ({ data }: MessageEvent<Painted>) => this.receive(data))
    this.painter.addEventListener('error', ({ message }) =>
      onFailure(new Error(`The streets could not be drawn. ${message ?? ''}`)),
    )
  }

  /** It must be given one before it is drawn. */
  setLook(look: Look): void {
    this.looks++
    this.wanted = []
    this.order({ look })
    this.repaint()
  }

  attach(repaint: () => void): void {
    this.repaint = repaint
  }

  close(): void {
    this.painter.terminate()
    for (const { image } of this.tiles.values()) image?.close()
    this.tiles.clear()
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const seen = sheetOf(view)
    this.wanted = this.slotsAround(seen)
    const used = new Set<Tile>()
    for (const slot of this.wanted.filter(({ sheet }) => overlaps(sheet, seen))) {
      const own = this.tiles.get(slot.key)
      for (const tile of own ? [own] : this.standIns(slot.sheet)) {
        used.add(tile)
        drawPart(context, tile, slot.sheet, seen)
      }
    }
    for (const tile of used) if (this.tiles.delete(tile.key)) this.tiles.set(tile.key, tile)
    this.gatherNames([...used].filter(({ sheet }) => Math.abs(Math.log2(sheet.scale / seen.scale)) <= 1))

    if (seen.scale !== this.scale) {
      this.scale = seen.scale
      if (this.settling) clearTimeout(this.settling)
      this.settling = setTimeout(() => {
        this.settling = null
        this.askNext()
      }, SETTLE_MS)
    }
    this.askNext()
  }

  private order(order: Order): void {
    this.painter.postMessage(order)
  }

  /** The nearest to the centre first. */
  private slotsAround({ x, y, width, height, scale }: Sheet): Slot[] {
    const [side, ahead] = [SIDE / devicePixelRatio, AHEAD / devicePixelRatio]
    const level = `${this.looks} ${devicePixelRatio} ${scale}`
    const slots: Slot[] = []
    for (let column = Math.floor((x - ahead) / side); column * side < x + width + ahead; column++) {
      for (let row = Math.floor((y - ahead) / side); row * side < y + height + ahead; row++) {
        const sheet = { x: column * side, y: row * side, width: side, height: side, scale }
        slots.push({ level, key: `${level} ${column} ${row}`, sheet })
      }
    }
    const away = ({ sheet }: Slot): number =>
      Math.hypot(sheet.x + (side - width) / 2 - x, sheet.y + (side - height) / 2 - y)
    return slots.sort((a, b) => away(a) - away(b))
  }

  /** The tiles of the one level that covers most of a sheet, and of such levels the last used. */
  private standIns(sheet: Sheet): Tile[] {
    const levels = new Map<string, { tiles: Tile[]; share: number }>()
    for (const tile of this.tiles.values()) {
      const part = shared(scaled(tile.sheet, sheet.scale), sheet)
      if (!part) continue
      const { tiles = [], share = 0 } = levels.get(tile.level) ?? {}
      levels.delete(tile.level)
      levels.set(tile.level, {
        tiles: [...tiles, tile],
        share: share + (part.width * part.height) / sheet.width ** 2,
      })
    }
    const worth = ({ tiles, share }: { tiles: Tile[]; share: number }): number =>
      Math.round(10 * share - 2 * Math.abs(Math.log2(tiles[0].sheet.scale / sheet.scale)))
    return [...levels.values()].sort((a, b) => worth(a) - worth(b)).at(-1)?.tiles ?? []
  }

  private gatherNames(tiles: Tile[]): void {
    if (tiles.length === this.namedFrom.length && tiles.every((tile) => this.namedFrom.includes(tile))) return
    this.namedFrom = tiles
    this.names = tiles.flatMap(({ names }) => names).sort(byImportance)
  }

  private askNext(): void {
    if (this.asked || this.settling) return
    this.asked = this.wanted.find(({ key }) => !this.tiles.has(key)) ?? null
    if (this.asked) this.order({ sheet: this.asked.sheet, density: SIDE / this.asked.sheet.width })
  }

  private receive(painted: Painted): void {
    if (this.asked) this.tiles.set(this.asked.key, { ...this.asked, ...painted })
    this.asked = null
    const wanted = new Set(this.wanted.map(({ key }) => key))
    const spare = [...this.tiles.values()].filter(({ key }) => !wanted.has(key))
    // Once a new look is whole, no tile of an old one may stand in: its colours are not those of the legend.
    const isWhole = this.wanted.length > 0 && this.wanted.every(({ key }) => this.tiles.has(key))
    spare.forEach(({ key, level, image }, at) => {
      if (at >= spare.length - MOST_SPARE && (!isWhole || level.startsWith(`${this.looks} `))) return
      image?.close()
      this.tiles.delete(key)
    })
    this.repaint()
    this.askNext()
  }
}

function scaled({ x, y, width, height, scale }: Sheet, to: number): Box {
  const factor = to / scale
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor }
}

/** Null for no more than a sliver. */
function shared(a: Box, b: Box): Box | null {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  const [width, height] = [
    Math.min(a.x + a.width, b.x + b.width) - x,
    Math.min(a.y + a.height, b.y + b.height) - y,
  ]
  return width > 0.01 && height > 0.01 ? { x, y, width, height } : null
}

/** Draws as much of a tile as lies within `slot`. */
function drawPart(context: CanvasRenderingContext2D, { image, sheet }: Tile, slot: Sheet, seen: Sheet): void {
  if (!image) return
  if (sheet.scale === slot.scale && sheet.width === slot.width)
    return context.drawImage(image, sheet.x - seen.x, sheet.y - seen.y, sheet.width, sheet.height)
  const whole = scaled(sheet, slot.scale)
  const part = shared(whole, slot)
  if (!part) return
  const factor = SIDE / whole.width
  const [left, top, width, height] = [part.x - whole.x, part.y - whole.y, part.width, part.height].map(
    (pixels) => pixels * factor,
  )
  // Whole pixels leave no seams.
  const [x, y, right, bottom] = [
    part.x - seen.x,
    part.y - seen.y,
    part.x + part.width - seen.x,
    part.y + part.height - seen.y,
  ].map(Math.round)
  context.drawImage(image, left, top, width, height, x, y, right - x, bottom - y)
}
