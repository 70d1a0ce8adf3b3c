import { computed, h, ref, shallowRef, watch, type Component, type Ref, type VNode } from 'vue'
import type { PlaceSet } from '../../../shared/analysis'
import type { Place } from '../../../shared/answer'
import type { Coloring } from '../../../charts/placeMaps'
import type { NetworkMap } from '../../../shared/overview'
import { extremesOf } from '../../../shared/polygons'
import { useBaseMap } from '../../map/base/store'
import { withoutStrays, type View } from '../../map/camera'
import type { MapLayer } from '../../map/layer'
import { positionOf, project, type World } from '../../map/mercator'
import type { Spot } from '../../map/scene'
import { usePreferences } from '../../state/preferences'
import { mix } from '../../ui/color'
import { useLasting } from '../../ui/useLasting'
import { firstMarked, sceneOfMarks } from '../changes/scene'
import { showScene } from '../scene'
import { PlaceGeometry } from './geometry'
import { areaOpacity, PlaceLayer } from './layer'
import MapLegend from './MapLegend.vue'
import PlaceTip from './PlaceTip.vue'
import { currentScenario } from './scenarios'
import { useTintedStreets } from './useTintedStreets'
import { ZoneLayer } from './zoneLayer'

/** A result that is replaced sooner than this never turns grey, which would only blink. */
const STALE_DELAY_MS = 150

/** One list for each set or run, whichever tab shows it, so that the map moves in on it only once. */
const extents = new WeakMap<object, World[]>()

function extentOf(key: object, { placed, zones }: PlaceGeometry): World[] {
  const extent =
    extents.get(key) ??
    withoutStrays([...placed, ...zones.flatMap(({ outline }) => extremesOf(outline).map(project))])
  extents.set(key, extent)
  return extent
}

export interface PlaceMap {
  network: NetworkMap
  /** Null until there is a result. `file` is null for the stops. */
  shown(): {
    set: PlaceSet
    file: string | null
    coloring: Coloring
    note: string
    scenarios: string[]
  } | null
  /** The result of a run that the user starts. The map moves in on each. */
  run?(): object | null
  isStale(): boolean
  /** Undefined for a map with no pin. */
  origin?(): Place | null
  hint(): string | null
  /** The lines of a place's tip. */
  describe(place: number): string[]
  pick(place: number | null, spot: Spot): void
  /** Drawn over the places, with the names of the stops that it writes. */
  over?(): { layer: MapLayer; named: string[] } | null
}

/**
 * Shows coloured places with their legend and tips for as long as the calling component lives. Gives the place that
 * is pointed at, which a list may set too.
 */
export function usePlaceMap(map: PlaceMap): Ref<number | null> {
  const preferences = usePreferences()
  const baseMap = useBaseMap()
  const pointed = ref<number | null>(null)
  const view = shallowRef<View | null>(null)
  const grey = useLasting(map.isStale, STALE_DELAY_MS)
  const shown = computed(map.shown)
  const set = computed(() => shown.value?.set)
  const isFile = computed(() => typeof shown.value?.file === 'string')
  watch(set, () => (pointed.value = null), { flush: 'sync' })

  const geometry = computed(() => {
    if (!set.value) return null
    // The stops of a network with no coordinates have positions on its map alone.
    const stops = new Map(map.network.stops.map((stop) => [stop.key, stop]))
    return new PlaceGeometry(
      set.value.places.map((place) => (place.outline ? place : (stops.get(place.key) ?? place))),
      isFile.value && !set.value.streets,
      set.value.streets !== undefined,
    )
  })
  const streets = useTintedStreets(
    () => set.value?.streets,
    () => shown.value?.coloring,
    grey,
  )
  const placeAt = (spot: Spot): number | null => geometry.value?.placeAt(spot.pixel, spot.view) ?? null
  const viewWatcher: MapLayer = { arrange: (now) => void (view.value = now) }

  const changes = computed(() => {
    const marked = firstMarked(shown.value?.scenarios.toReversed() ?? [currentScenario() ?? ''], map.network)
    return marked ? sceneOfMarks(marked.name, marked.marks, true) : {}
  })
  const extent = computed(() => {
    const key = map.run?.() ?? (isFile.value ? set.value : null)
    return key && geometry.value ? extentOf(key, geometry.value) : undefined
  })
  const subject = computed(() => {
    const coloured = geometry.value?.located.filter(
      ({ place }) => shown.value?.coloring.values[place] !== null,
    )
    return [...withoutStrays(coloured ?? []), ...(changes.value.subject ?? [])]
  })

  const translucent = computed(() => baseMap.shown || (preferences.current?.streetMap.shown ?? false))

  const overlay: Component = () => [changes.value.overlay?.(), ...legendAndTip()]
  function legendAndTip(): VNode[] {
    if (!shown.value || !geometry.value) return []
    const { coloring, note, set } = shown.value
    const hasAreas = geometry.value.corners !== null || geometry.value.zones.length > 0
    const legend = h(MapLegend, {
      title: coloring.title,
      note,
      classes: coloring.scale.classes.map((each) =>
        hasAreas && each.mark !== 'hollow'
          ? { ...each, color: mix(each.color, preferences.palette.land, 1 - areaOpacity(translucent.value)) }
          : each,
      ),
      lines: set.streets !== undefined,
      grey: grey.value,
    })
    const place = pointed.value
    const position = place === null ? null : geometry.value.positions[place]
    if (place === null || !position || grey.value || !view.value?.shows(position)) return [legend]
    const tip = { name: set.places[place].name, lines: map.describe(place), size: view.value.size }
    return [
      legend,
      h(PlaceTip, {
        ...tip,
        pixel: view.value.toScreen(position),
        radius: geometry.value.radius(view.value),
      }),
    ]
  }

  showScene(() => {
    const look = {
      palette: preferences.palette,
      grey: grey.value,
      translucent: translucent.value,
      pin: positionOf(map.origin?.() ?? null),
    }
    const places =
      shown.value && geometry.value && !shown.value.set.streets
        ? [
            new PlaceLayer(geometry.value, shown.value.coloring, look),
            ...(geometry.value.zones.length > 0
              ? [new ZoneLayer(geometry.value, shown.value.coloring, look)]
              : []),
          ]
        : []
    const own = map.over?.()
    return {
      ...changes.value,
      ...(own && {
        above: [...(changes.value.above ?? []), own.layer],
        named: [...(changes.value.named ?? []), ...own.named],
      }),
      under: [viewWatcher, ...places],
      over: [...(streets.value ? [streets.value] : []), ...(changes.value.over ?? [])],
      traced: null,
      extent: extent.value,
      subject: subject.value,
      dimmed: shown.value !== null,
      shaded: shown.value !== null,
      pins: map.origin ? ['from'] : [],
      hint: map.hint(),
      pick: (spot) => map.pick(placeAt(spot), spot),
      hover: shown.value ? (spot) => (pointed.value = spot && placeAt(spot)) : undefined,
      overlay,
    }
  })
  return pointed
}
