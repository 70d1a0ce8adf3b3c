import { computed, onScopeDispose, ref, shallowRef, watch, watchEffect, type Ref } from 'vue'
import type { NetworkMap } from '../../shared/overview'
import { ENDS } from '../state/ends'
import { usePreferences } from '../state/preferences'
import { useQuestion } from '../state/question'
import { useLasting } from '../ui/useLasting'
import { pixelsAlong } from './base/nameLayer'
import { useBaseLayers } from './base/useBaseLayers'
import { graphStyle } from './graphStyle'
import { controlsLayer } from './layers/controls'
import { HandleLayer } from './layers/handles'
import { JourneyLayer } from './layers/journey'
import { PinLayer } from './layers/pins'
import { RouteLayer } from './layers/routes'
import { StopLayer } from './layers/stops'
import { TileLayer } from './layers/tiles'
import type { Scene } from './scene'
import type { MapSurface } from './surface'

/** A journey that is replaced sooner than this never turns grey, which would only blink. */
const STALE_DELAY_MS = 150

export interface Layers {
  stops: StopLayer
  pins: PinLayer
  handles: HandleLayer
  journey: JourneyLayer
  /** Why the online map is missing, if it is. */
  tileFailure: Ref<string | null>
}

/** Stacks the map's layers and keeps each in step with the scene, the question and the theme. */
export function useLayers(
  surface: MapSurface,
  network: NetworkMap,
  controls: HTMLElement,
  scene: Readonly<Ref<Scene>>,
): Layers {
  const preferences = usePreferences()
  const question = useQuestion()

  const routes = new RouteLayer(network)
  const journey = new JourneyLayer()
  const stops = new StopLayer(surface, network, {
    has: (name) => journey.named.has(name) || (scene.value.named?.includes(name) ?? false),
  })
  const pins = new PinLayer(surface)
  const handles = new HandleLayer()
  const { tiles, tileFailure } = useTiles(surface, network)
  const base = useBaseLayers(surface, (view) => [
    ...stops.shownStops.map((stop) => view.toScreen(stop)),
    ...pixelsAlong(journey.positions, view),
  ])
  const traced = computed(() => scene.value.traced ?? null)
  const dimmed = computed(() => scene.value.dimmed ?? traced.value !== null)

  watch(
    [() => preferences.palette, dimmed, () => scene.value.shaded ?? false],
    ([palette, isDimmed, isShaded]) => {
      routes.setLook(palette, isDimmed, isShaded)
      stops.setLook(palette, isDimmed)
      journey.palette = pins.palette = handles.palette = palette
      surface.cy.style(graphStyle(palette, isDimmed))
      surface.repaint()
    },
    { immediate: true },
  )
  watch(
    [() => question.places, () => scene.value.pins ?? ENDS],
    ([{ from, to }, ends]) => {
      const places = { from: ends.includes('from') ? from : null, to: ends.includes('to') ? to : null }
      pins.places = places
      journey.pinned = [places.from, places.to]
      surface.refresh()
    },
    { immediate: true },
  )
  watchEffect(() => {
    journey.show(traced.value)
    surface.repaint()
  })
  const isOutdated = useLasting(() => scene.value.stale ?? false, STALE_DELAY_MS)
  watchEffect(() => {
    journey.stale = isOutdated.value
    surface.repaint()
  })
  watch(
    [tiles, base, () => scene.value.under, () => scene.value.over, () => scene.value.above],
    ([online, { ground, names, strays }, under = [], over = [], above = []]) =>
      surface.setLayers([
        ...(online ? [online] : ground),
        ...under,
        ...names,
        routes,
        ...over,
        stops,
        handles,
        ...above,
        pins,
        // Overlays are drawn from the top down, so the pins then clear their own room.
        ...strays,
        journey,
        controlsLayer(controls),
      ]),
    { immediate: true },
  )

  return { stops, pins, handles, journey, tileFailure }
}

function useTiles(
  surface: MapSurface,
  { schematic }: NetworkMap,
): Pick<Layers, 'tileFailure'> & { tiles: Ref<TileLayer | null> } {
  const preferences = usePreferences()
  const tiles = shallowRef<TileLayer | null>(null)
  const tileFailure = ref<string | null>(null)
  const events = {
    loaded(): void {
      tileFailure.value = null
      surface.repaint()
    },
    failed: (message: string): void => void (tileFailure.value = message),
  }
  watch(
    [() => preferences.current?.streetMap, () => preferences.palette.isDark],
    ([streetMap, isDark]) => {
      tiles.value?.close()
      tileFailure.value = null
      tiles.value = streetMap?.shown && !schematic ? new TileLayer(isDark ? 'dark' : 'light', events) : null
    },
    { immediate: true },
  )
  onScopeDispose(() => tiles.value?.close())
  return { tiles, tileFailure }
}
