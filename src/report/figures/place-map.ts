import type { SetPlace } from '../../shared/analysis'
import type { Place } from '../../shared/answer'
import { extremesOf, geometryOf, type Outline } from '../../shared/polygons'
import { type Atlas, tintedCoats } from '../../charts/baseMap/atlas'
import { Shapes } from '../../charts/baseMap/shapes'
import { colorOf } from '../../charts/baseMap/styles'
import { cellCorners, dotRadius, usualSpacing, type Vector } from '../../charts/cells'
import type { Coloring } from '../../charts/placeMaps'
import type { ColorClass } from '../../charts/scales'
import type { StreetSample } from '../../shared/baseMap'
import type { NetworkMap } from '../../shared/overview'
import { type Markup, markup } from '../../shared/markup'
import type { Drawing } from '../model'
import { BaseMap } from './base-map'
import { type Frame, lonLatOf, pathOf } from './frame'
import { coatsOf } from './ground'
import { COLORS } from './svg'

const TALLEST = 440
/** More places than this would hide one another at the window's size of dot. */
const CROWD = 2500
/** The opacity of cells, through which the base map should show. */
const CELLS_ON_STREETS = 0.8
/** In pixels. */
const ZONE_TOLERANCE = 0.2
const ZONE_SIGN = 3

export interface PlaceMap {
  network: NetworkMap
  atlas: Atlas | null
  places: SetPlace[]
  /** Stops are dots even where they lie on a grid. */
  mayTile: boolean
  coloring: Coloring
  origin?: Place
  /** Drawn over the places. */
  over?(map: BaseMap): Markup
  /** The stops that `over` labels. */
  named?: string[]
  /** In pixels. */
  tallest?: number
}

/** One path for each class, however many places it has. Places are cells with these `corners`, else dots. */
function shapes(
  spots: Vector[],
  { color, mark }: ColorClass,
  radius: number,
  corners: Vector[] | null,
): Markup {
  if (spots.length === 0) return markup``
  const dots = (size: number, stroke: string): Markup =>
    markup`<path d="${atEach(spots, 'h.01')}" fill="none" stroke="${stroke}" stroke-width="${2 * size}" stroke-linecap="round"/>`
  const cells = (outline: Vector[]): string =>
    spots.map((spot) => `${pathOf(outline.map(({ x, y }) => ({ x: spot.x + x, y: spot.y + y })))}z`).join('')
  if (mark === 'hollow') {
    return corners
      ? markup`<path d="${cells(corners)}" fill="none" stroke="${color}" stroke-opacity="0.5" stroke-width="0.4"/>`
      : markup`${dots(radius * 0.8, color)}${dots(radius * 0.8 - 0.7, COLORS.land)}`
  }
  const fill = corners
    ? markup`<path d="${cells(corners)}" fill="${color}" stroke="${color}" stroke-width="0.4"/>`
    : markup`${dots(radius + 0.4, COLORS.network)}${dots(radius, color)}`
  return markup`${fill}${signs(spots, mark, radius)}`
}

/** The same strokes from each spot, or from an offset to it. */
const atEach = (spots: Vector[], strokes: string, dx = 0, dy = 0): string =>
  spots.map(({ x, y }) => pathOf([{ x: x + dx, y: y + dy }]) + strokes).join('')

function signs(spots: Vector[], mark: ColorClass['mark'], radius: number): Markup {
  if (spots.length === 0 || (mark !== 'plus' && mark !== 'cross')) return markup``
  const arm = Number((radius * 0.55).toFixed(1))
  const path =
    mark === 'plus'
      ? atEach(spots, `h${2 * arm}m${-arm} ${-arm}v${2 * arm}`, -arm)
      : atEach(spots, `l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`, -arm, -arm)
  return markup`<path d="${path}" fill="none" stroke="${COLORS.paper}" stroke-width="${radius / 4}"/>`
}

interface Zone {
  outline: Outline
  spot: Vector
}

/** One path for the zones of a class. Holes are cut by their winding. */
function polygons(zones: Zone[], { color, mark }: ColorClass, frame: Frame): Markup {
  if (zones.length === 0) return markup``
  const path = zones
    .flatMap(({ outline }) => {
      const { type, coordinates } = geometryOf(outline)
      return type === 'Polygon' ? coordinates : coordinates.flat()
    })
    .map((ring) => `${pathOf(frame.line(ring, ZONE_TOLERANCE))}z`)
    .join('')
  if (mark === 'hollow')
    return markup`<path d="${path}" fill="none" stroke="${color}" stroke-opacity="0.5" stroke-width="0.4"/>`
  const roomy = zones.filter(({ outline }) => {
    const [low, high] = extremesOf(outline).map((corner) => frame.pixel(corner))
    return Math.min(high.x - low.x, low.y - high.y) >= 2 * ZONE_SIGN
  })
  return markup`<path d="${path}" fill="${color}" stroke="${COLORS.text}" stroke-opacity="0.3" stroke-width="0.3" stroke-linejoin="round"/>${signs(
    roomy.map(({ spot }) => spot),
    mark,
    ZONE_SIGN,
  )}`
}

/** What stands out lies on top: the first classes of a scale, and on a map of changes whatever has changed. */
const height = ({ mark, label }: ColorClass): number =>
  mark === 'hollow' ? 0 : label === 'No change' ? 1 : 2

/** The streets in the colours of the places that stand for them. The map frames those that have a colour. */
export function streetMap(
  { network, atlas, places, coloring, origin }: PlaceMap,
  { stretches }: StreetSample,
  locale?: string,
): Drawing {
  const { classes, classOf } = coloring.scale
  const tints = {
    colors: classes.map(({ color, mark }) => (mark === 'hollow' ? null : color)),
    classes: coloring.values.map(classOf),
  }
  const start = origin && lonLatOf(origin)
  const colored = places.filter((_, place) => tints.colors[tints.classes[place]]).map(lonLatOf)
  const focus = [start, ...colored].flatMap((position) => (position ? [position] : []))
  const map = new BaseMap(network, atlas, focus, TALLEST, locale)
  if (start) map.labels.beside(map.pin(start, 'A'), origin.name, 'end')
  const keys = classes.map(({ label, color, mark }) => ({
    label,
    symbol: markup`<path d="M-8 0H8" stroke="${mark === 'hollow' ? colorOf('roadRim', 'light') : color}" stroke-width="${mark === 'hollow' ? 1.5 : 4}" stroke-linecap="round"/>`,
  }))
  const streets = coatsOf(tintedCoats(new Shapes(stretches), tints, map.frame.sheet), 'tinted')
  return map.finish([streets], keys, coloring.title, origin && [origin.name])
}

/** Places in the window's colours. */
export function placeMap(
  { network, atlas, places, mayTile, coloring, origin, over, named = [], tallest = TALLEST }: PlaceMap,
  locale?: string,
): Drawing {
  const laidOut = new Map(network.schematic ? network.stops.map((stop) => [stop.key, stop]) : [])
  const [start, ...positions] = [origin, ...places].map(
    (place) => place && lonLatOf(laidOut.get(place.key) ?? place),
  )
  const map = new BaseMap(
    network,
    atlas,
    [
      ...[start, ...positions].flatMap((position) => (position ? [position] : [])),
      ...places.flatMap(({ outline }) => (outline ? extremesOf(outline) : [])),
    ],
    tallest,
    locale,
  )
  const { classes, classOf } = coloring.scale
  const byClass = classes.map((): Vector[] => [])
  const zonesByClass = classes.map((): Zone[] => [])
  const spots = positions.flatMap((position, place) => {
    if (!position) return []
    const spot = map.frame.pixel(position)
    const { outline } = places[place]
    const index = classOf(coloring.values[place])
    if (outline) zonesByClass[index].push({ outline, spot })
    else byClass[index].push(spot)
    return outline ? [] : [spot]
  })
  const corners = mayTile ? cellCorners(spots) : null
  if (!corners) map.dots = spots
  const spacing = usualSpacing(spots)
  const radius = corners ? spacing / 2 : spots.length > CROWD ? 1.9 : dotRadius(spacing)
  classes.forEach(
    (each, index) =>
      height(each) > 0 && byClass[index].forEach((spot) => map.labels.spare(spot, radius * 0.7)),
  )
  if (start && origin) map.labels.beside(map.pin(start, 'A'), origin.name, 'end')

  const order = [...classes.keys()].reverse().sort((a, b) => height(classes[a]) - height(classes[b]))
  const layers = order.map((index) => shapes(byClass[index], classes[index], radius, corners))
  const opacity = corners && atlas ? CELLS_ON_STREETS : 1
  const keys = classes.map((each) => ({
    label: each.label,
    symbol: markup`<g opacity="${opacity}">${shapes([{ x: 0, y: 0 }], each, 5.5, null)}</g>`,
  }))
  const hasZones = zonesByClass.some((zones) => zones.length > 0)
  const areas = [
    ...order.map((index) => polygons(zonesByClass[index], classes[index], map.frame)),
    ...(corners ? layers : []),
  ]
  const drawn =
    corners || hasZones
      ? [
          markup`<g opacity="${atlas ? CELLS_ON_STREETS : 1}">${areas}</g>`,
          map.routes(COLORS.text, 0.2),
          ...(corners ? [] : layers),
        ]
      : [map.routes(map.routeColor), ...layers]
  return map.finish(
    over ? [...drawn, over(map)] : drawn,
    keys,
    coloring.title,
    origin ? [origin.name, ...named] : named,
  )
}
