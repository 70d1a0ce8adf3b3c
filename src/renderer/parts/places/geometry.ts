import type KDBush from 'kdbush'
import type { SetPlace } from '../../../shared/analysis'
import { type Outline, zoneFinder } from '../../../shared/polygons'
import { cellCorners, dotRadius, usualSpacing, type Vector } from '../../../charts/cells'
import type { View } from '../../map/camera'
import { positionOf, unproject, type World, type XY } from '../../map/mercator'
import { indexOfPositions } from '../../map/thinning'

/** How far in pixels the pointer may be from the rim of a dot. */
const SLACK = 3

/** Where the places of a set lie on the map, and what shape they have. */
export class PlaceGeometry {
  /** For each place. */
  readonly positions: (World | null)[]
  /** Those that have a position, with their index in the set. */
  readonly located: (World & { place: number })[]
  /** Those of them that have no polygons. */
  readonly placed: (World & { place: number })[]
  readonly zones: { place: number; outline: Outline }[]
  /** Null where the places are dots. */
  readonly corners: Vector[] | null
  private readonly spacing: number
  private readonly index: KDBush
  private readonly zoneAt: ReturnType<typeof zoneFinder>

  /** Places that `standForStreets` are pointed at from anywhere among their streets. */
  constructor(
    places: SetPlace[],
    mayTile: boolean,
    private readonly standForStreets = false,
  ) {
    this.positions = places.map(positionOf)
    this.located = this.positions.flatMap((position, place) => (position ? { ...position, place } : []))
    this.placed = this.located.filter(({ place }) => !places[place].outline)
    this.zones = places.flatMap(({ outline }, place) => (outline ? { place, outline } : []))
    this.zoneAt = zoneFinder(this.zones.length > 0 ? places.map(({ outline }) => outline) : [])
    this.corners = mayTile ? cellCorners(this.placed) : null
    this.spacing = usualSpacing(this.placed)
    this.index = indexOfPositions(this.placed)
  }

  /** In pixels, from a place's centre to its furthest edge. */
  radius({ scale }: View): number {
    if (!this.corners) return dotRadius(this.spacing * scale)
    return scale * Math.max(...this.corners.map(({ x, y }) => Math.hypot(x, y)))
  }

  inView(view: View): (World & { place: number })[] {
    const { left, top, right, bottom } = view.bounds(this.radius(view))
    return this.index.range(left, top, right, bottom).map((each) => this.placed[each])
  }

  placeAt(pixel: XY, view: View): number | null {
    const { x, y } = view.toWorld(pixel)
    const rim = (this.radius(view) + (this.corners ? 0 : SLACK)) / view.scale
    const within = this.standForStreets ? Math.max(rim, 1.5 * this.spacing) : rim
    const distance = (position: World): number => Math.hypot(position.x - x, position.y - y)
    const near = this.index.within(x, y, within).map((each) => this.placed[each])
    return near.sort((a, b) => distance(a) - distance(b))[0]?.place ?? this.zoneAt(unproject({ x, y }))
  }
}
