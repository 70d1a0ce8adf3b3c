import type { FeatureKind, MapFeature } from '../../shared/baseMap'
import type { Theme } from '../ramps'
import { type Name, namesOf } from './names'
import { type Coat, type Sheet, Shapes, traced, zoomOf } from './shapes'
import { colorOf, LINES, NAMES, SURFACES, TINTED, widthAt } from './styles'

/** In pixels. */
const SMALLEST_SURFACE = 3
const NARROWEST_RIMMED = 2.8
const RIM = 0.7

/** A base map, which gives the window and reports what to draw on any part of it at any scale. */
export class Atlas {
  private readonly kinds = new Map<FeatureKind, { shapes: Shapes; names: (string | undefined)[] }>()

  constructor(
    features: MapFeature[],
    /** For a map that writes it itself. */ readonly credit = '',
  ) {
    for (const kind of new Set(features.map((feature) => feature.kind))) {
      const own = features.filter((feature) => feature.kind === kind)
      this.kinds.set(kind, {
        shapes: new Shapes(own.map(({ parts }) => parts)),
        names: own.map(({ name }) => name),
      })
    }
  }

  /** From the bottom up. With `fewer`, lines appear that many zoom levels later. */
  coats(sheet: Sheet, theme: Theme, fewer = 0): Coat[] {
    const zoom = zoomOf(sheet)
    const drawn = (kind: FeatureKind, least = 0): Coat['shapes'] =>
      (this.kinds.get(kind)?.shapes.on(sheet) ?? [])
        .filter(({ box }) => Math.max(box.width, box.height) * sheet.scale >= least)
        .map((shape) => traced(shape, sheet))
    const surfaces = SURFACES.filter(({ from }) => zoom >= from).map(({ kind }): Coat => ({
      shapes: drawn(kind, SMALLEST_SURFACE),
      color: colorOf(kind, theme),
      width: null,
    }))
    const [rims, lines]: Coat[][] = [[], []]
    for (const style of LINES.filter(({ from }) => zoom - fewer >= from)) {
      const [shapes, width] = [drawn(style.kind), widthAt(style, zoom)]
      const [color, rim] = [style.color, style.rim ?? style.color].map((each) => colorOf(each, theme))
      const hasRim = rim !== color && width >= NARROWEST_RIMMED
      // All rims lie under all streets, so that streets open into one another.
      const level = style.color === 'rail' ? lines : rims
      level.push({ shapes, color: rim, width, dashes: style.dashes })
      if (hasRim) lines.push({ shapes, color, width: width - 2 * RIM })
    }
    return [...surfaces, ...rims, ...lines].filter(({ shapes }) => shapes.some((shape) => shape.length > 0))
  }

  /** The spots on a sheet where a name could stand. */
  names(sheet: Sheet): Name[] {
    const zoom = zoomOf(sheet)
    return [...this.kinds].flatMap(([kind, { shapes, names }]) => {
      const style = NAMES[kind]
      if (!style || zoom < style.from || zoom >= (style.to ?? Infinity)) return []
      return shapes.on(sheet).flatMap((shape) => {
        const name = names[shape.index]
        return name ? namesOf(kind, name, shape, sheet) : []
      })
    })
  }
}

/** A colour for each class, or null for none, and the class of each shape. */
export interface Tints {
  colors: (string | null)[]
  classes: number[]
}

/** Streets in the colours of their classes. The first classes lie on top. */
export function tintedCoats(streets: Shapes, { colors, classes }: Tints, sheet: Sheet): Coat[] {
  const width = Math.max(1, widthAt(TINTED, zoomOf(sheet)))
  const shapes = colors.map((): Coat['shapes'] => [])
  for (const shape of streets.on(sheet))
    if (colors[classes[shape.index]]) shapes[classes[shape.index]].push(traced(shape, sheet))
  return colors
    .flatMap((color, index) =>
      color && shapes[index].length > 0 ? [{ shapes: shapes[index], color, width }] : [],
    )
    .reverse()
}
