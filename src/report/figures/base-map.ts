import type { Atlas } from '../../charts/baseMap/atlas'
import { byImportance, placeNames } from '../../charts/baseMap/names'
import { boxAround } from '../../charts/boxes'
import type { Vector } from '../../charts/cells'
import { formatDistance } from '../../shared/format'
import type { LonLat } from '../../shared/answer'
import type { NetworkMap } from '../../shared/overview'
import { type Markup, markup } from '../../shared/markup'
import type { Drawing } from '../model'
import { Frame, lonLatOf, pathOf } from './frame'
import { groundOf, NAME_SIZE, nameOf } from './ground'
import { Labels } from './labels'
import { COLORS, FIGURE_WIDTH, fitted, textAt, textWidth } from './svg'

const MOST_CONTEXT_LABELS = 8
const MOST_NAMES = 36
/** Where grey would be taken for streets. */
const NETWORK_ON_STREETS = '#a9bccb'
/** In pixels. */
const CONTEXT_SPACING = 100
const CLEARANCE = 55
const LONGEST_SCALE_BAR = 110
const LEGEND = { row: 18, columns: 4, symbol: 26, gap: 4, size: 10.5 }

/** A line of a legend. Its symbol is drawn around the origin, at most 20 pixels wide. */
export interface Key {
  symbol: Markup
  label: string
}

/**
 * What all maps have: the network in grey, a scale bar and a legend, and the base map where the project has streets.
 * Busy stops are named where that gives too few names. It needs no tiles.
 */
export class BaseMap {
  readonly frame: Frame
  readonly labels: Labels
  readonly routeColor: string
  private readonly atlas: Atlas | null
  private readonly marks: Markup[] = []
  private readonly subject: Vector[] = []
  /** Spots that the figure marks itself, so that a stop which is named there needs no mark. */
  dots: Vector[] = []

  constructor(
    private readonly network: NetworkMap,
    atlas: Atlas | null,
    focus: LonLat[],
    tallest: number,
    locale?: string,
  ) {
    const shown =
      focus.length > 0 ? focus : network.stops.map(lonLatOf).filter((position) => position !== null)
    this.frame = new Frame(shown, FIGURE_WIDTH, tallest)
    this.labels = new Labels(this.frame.box)
    this.atlas = network.schematic ? null : atlas
    this.routeColor = this.atlas ? NETWORK_ON_STREETS : COLORS.network
    if (!network.schematic) this.addScaleBar(locale)
    if (this.atlas) this.addCredit(this.atlas.credit)
  }

  /** The origin's or the destination's mark. Gives where it is. */
  pin(position: LonLat, letter: 'A' | 'B'): Vector {
    const { x, y } = this.frame.pixel(position)
    this.labels.space.block(boxAround({ x, y }, 10))
    this.marks.push(
      markup`<circle cx="${x}" cy="${y}" r="9" fill="${letter === 'A' ? COLORS.accent : COLORS.destination}" stroke="${COLORS.paper}" stroke-width="2"/>`,
      textAt(x, y, letter, { size: 10.5, bold: true, color: COLORS.paper, anchor: 'middle' }),
    )
    return { x, y }
  }

  /** Keeps the names of stops that play no part away from these spots. */
  keepClear(spots: Vector[]): void {
    for (const spot of spots) this.subject.push(spot)
  }

  /** Stretches that fall on the same pixels are drawn once, which keeps a large city's map small. */
  routes(color: string, opacity = 1): Markup {
    const drawn = new Set<string>()
    let path = ''
    for (const line of this.network.routes.flatMap(({ lines }) => lines)) {
      const points = this.frame
        .line(line)
        .map(({ x, y }) => ({ x: Math.round(x * 2) / 2, y: Math.round(y * 2) / 2 }))
      let isJoined = false
      points.slice(1).forEach((to, index) => {
        const ends = [points[index], to].map(({ x, y }) => `${x} ${y}`)
        const key = ends.toSorted().join()
        const isNew = ends[0] !== ends[1] && !drawn.has(key) && this.frame.mayShow(points[index], to)
        if (isNew) path += isJoined ? ` ${ends[1]}` : pathOf([points[index], to])
        isJoined = isNew
        drawn.add(key)
      })
    }
    return markup`<path d="${path}" fill="none" stroke="${color}" stroke-opacity="${opacity}" stroke-width="0.9" stroke-linejoin="round" stroke-linecap="round"/>`
  }

  /** `named` are stops that have a label already. */
  finish(layers: Markup[], keys: Key[], legendTitle: string, named: string[] = []): Drawing {
    const { width, height } = this.frame.box
    const ground = this.atlas && groundOf(this.atlas, this.frame.sheet)
    const names = this.namesOfGround()
    if (names.length < MOST_CONTEXT_LABELS) this.nameBusyStops(new Set(named))
    const legend = legendOf(keys, legendTitle, height + 8)
    const body = markup`<svg width="${width}" height="${height}"><rect width="${width}" height="${height}" fill="${COLORS.land}"/>${ground}${layers}${names}${this.marks}${this.labels.drawn}</svg><rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" fill="none" stroke="${COLORS.line}"/>${legend.body}`
    return { width, height: legend.bottom, body }
  }

  private namesOfGround(): Markup[] {
    const { sheet } = this.frame
    return placeNames(this.atlas?.names(sheet).sort(byImportance) ?? [], sheet, this.labels.space, {
      widthOf: (text, { size, bold }) => textWidth(text, size * NAME_SIZE, bold),
      allows: (box) => this.labels.isClear(box),
      most: MOST_NAMES,
    }).map(nameOf)
  }

  private addCredit(credit: string): void {
    const { width, height } = this.frame.box
    const [size, across, down] = [8.5, textWidth(credit, 8.5) + 8, 14]
    const box = { x: width - across, y: height - down, width: across, height: down }
    this.labels.space.block(box)
    this.marks.push(
      markup`<rect x="${box.x}" y="${box.y}" width="${across}" height="${down}" fill="${COLORS.paper}" fill-opacity="0.85"/>`,
      textAt(box.x + across / 2, box.y + down / 2, credit, {
        size,
        color: COLORS.muted,
        anchor: 'middle',
      }),
    )
  }

  private addScaleBar(locale?: string): void {
    const { metresPerPixel, box } = this.frame
    const most = metresPerPixel * LONGEST_SCALE_BAR
    const power = 10 ** Math.floor(Math.log10(most))
    const metres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1)
    const [length, y] = [metres / metresPerPixel, box.height - 12]
    this.labels.space.block({ x: 6, y: y - 18, width: length + 12, height: 24 })
    this.marks.push(
      markup`<rect x="6" y="${y - 18}" width="${length + 12}" height="24" rx="3" fill="${COLORS.paper}" fill-opacity="0.85"/><path class="scale" d="M12 ${y - 5}v5h${length}v-5" fill="none" stroke="${COLORS.muted}" stroke-width="1.25"/>`,
      textAt(12 + length / 2, y - 9, formatDistance(metres, locale), { size: 9.5, anchor: 'middle' }),
    )
  }

  private nameBusyStops(names: Set<string>): void {
    const spots: Vector[] = []
    const served = this.network.stops.filter(({ routes }) => routes.length > 0)
    for (const stop of served.sort((a, b) => b.routes.length - a.routes.length)) {
      const position = lonLatOf(stop)
      if (!position || names.has(stop.name)) continue
      const spot = this.frame.pixel(position)
      const isFarFrom = (others: Vector[], distance: number): boolean =>
        others.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > distance)
      const isApart = isFarFrom(spots, CONTEXT_SPACING) && isFarFrom(this.subject, CLEARANCE)
      if (!this.frame.mayShow(spot) || !isApart || !this.labels.beside(spot, stop.name, 'context')) continue
      this.labels.space.block(boxAround(spot, 3))
      names.add(stop.name)
      if (isFarFrom(this.dots, 1))
        this.marks.unshift(
          markup`<circle cx="${spot.x}" cy="${spot.y}" r="2" fill="${COLORS.muted}" stroke="${COLORS.paper}" stroke-width="0.75"/>`,
        )
      if (spots.push(spot) === MOST_CONTEXT_LABELS) return
    }
  }
}

/** Read across, on a grid of columns. A long line takes several. */
function legendOf(keys: Key[], title: string, top: number): { body: Markup; bottom: number } {
  const { row, columns, symbol, gap, size } = LEGEND
  const columnWidth = FIGURE_WIDTH / columns
  let [column, y] = [0, top + (title ? 1.5 : 0.5) * row]
  let spanBefore = 1
  const entries = keys.map((key) => {
    const label = fitted(key.label, FIGURE_WIDTH - symbol - gap, size)
    const span = Math.ceil((symbol + textWidth(label, size) + gap) / columnWidth)
    if (column + span > columns || span < spanBefore - 1) [column, y] = [0, y + row]
    spanBefore = span
    const x = column * columnWidth
    column += span
    return markup`<g transform="translate(${x + 10} ${y})">${key.symbol}</g>${textAt(x + symbol, y, label, { size })}`
  })
  const heading =
    title && textAt(0, top + row / 2, fitted(title, FIGURE_WIDTH, size, true), { size, bold: true })
  return { body: markup`${heading}${entries}`, bottom: y + row / 2 }
}
