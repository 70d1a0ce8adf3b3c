import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import type { LonLat, RouteBadge } from '../../../shared/answer'
import { newStopId, newStopsOf } from '../../../shared/newStops'
import type { Change, DrawnChange, Hop, NewStop } from '../../../shared/scenario'
import { useCourses } from '../../parts/changes/courses'
import { lookupIn } from '../../parts/changes/names'
import { call, messageOf } from '../../state/host/client'
import { useProject } from '../../state/project'
import { useScenarios } from '../../state/scenarios'
import { hasStreets } from '../../state/streetNames'
import { useEditing } from './editing'
import { isDrawn, type Locate, pointsOfHops, type Waypoint, waypointsOf, withWaypoints } from './lines'
import { rejoining } from './rejoining'

const UNNAMED = 'New stop'

/** Edits the stops and line of the open change. Each edit shows at once, and its streets and names follow. */
export const useDrawing = defineStore('drawing', () => {
  const editing = useEditing()
  const project = useProject()
  const scenarios = useScenarios()
  const courses = useCourses()
  const change = computed(() => editing.draft?.change ?? null)
  const earlier = computed(() => editing.scenario.changes.slice(0, editing.draft?.index))
  /** The stops as the open change finds them. */
  const lookup = computed(() => project.network && lookupIn(project.network, earlier.value))
  /** Where its route goes before it. */
  const course = computed(() =>
    change.value && 'route' in change.value && change.value.route
      ? courses.after(editing.scenario.name, earlier.value, change.value.route)
      : null,
  )
  const locate: Locate = (key) => {
    const { lon = null, lat = null } = lookup.value?.stop(key) ?? {}
    return lon === null || lat === null ? null : [lon, lat]
  }

  /** Hops that are still to be laid along streets. */
  const unlaid = reactive(new WeakSet<Hop[]>())
  /** By a stop's id and position, the name that it was given there, and whether that is still to be replaced by its street's. */
  const given = reactive(new Map<string, { name: string; isFinal: boolean }>())
  const whereIs = ({ id, lat, lon }: NewStop): string => `${id} ${lat} ${lon}`
  const isUnnamed = (stop: NewStop): boolean =>
    given.get(whereIs(stop))?.name === stop.name && !given.get(whereIs(stop))?.isFinal

  function freeName(wanted: string, id: string): string {
    const others = [...earlier.value, ...(change.value ? [change.value] : [])].flatMap(newStopsOf)
    const isTaken = (name: string): boolean => others.some((stop) => stop.id !== id && stop.name === name)
    let name = wanted
    for (let copy = 2; isTaken(name); copy++) name = `${wanted} ${copy}`
    return name
  }

  /** The stop at another position. It is named anew unless the user named it. */
  function placed<Stop extends NewStop>(stop: Stop, [lon, lat]: LonLat): Stop {
    const isOurs = stop.name === '' || given.get(whereIs(stop))?.name === stop.name
    const moved = { ...stop, id: stop.id || freeId(), lat, lon }
    if (!isOurs) return moved
    const name = stop.name || freeName(UNNAMED, moved.id)
    given.set(whereIs(moved), { name, isFinal: !hasStreets() })
    return { ...moved, name }
  }

  /** Unique among all scenarios, so that a question can name the stop whichever it is asked in. */
  function freeId(): string {
    const changes = [
      ...scenarios.all.flatMap((each) => each.changes),
      ...(change.value ? [change.value] : []),
    ]
    const ids = new Set(changes.flatMap(newStopsOf).map(({ id }) => id))
    let number = 1
    while (ids.has(`S${number}`)) number++
    return `S${number}`
  }

  function redraw(drawn: DrawnChange, points: Waypoint[] = waypointsOf(drawn), made?: NewStop[]): void {
    const next = withWaypoints(drawn, points, locate, made)
    if (next.alongStreets && hasStreets() && next.hops?.length) unlaid.add(next.hops)
    editing.revise(next)
  }

  /** Puts a stop in place of `count` waypoints from `index` on. A position makes a new one. */
  function putStop(drawn: DrawnChange, stop: string | LonLat, index?: number, count = 0): void {
    const points = waypointsOf(drawn)
    const made = typeof stop === 'string' ? [] : [placed({ id: '', name: '', lat: 0, lon: 0 }, stop)]
    const key = typeof stop === 'string' ? stop : newStopId(made[0])
    const next = points.toSpliced(index ?? points.length, count, key)
    redraw(drawn, drawn.kind === 'reroute' ? withEndsInOrder(next) : next, [
      ...(drawn.newStops ?? []),
      ...made,
    ])
  }

  function withEndsInOrder(points: Waypoint[]): Waypoint[] {
    const ends = course.value && rejoining(course.value, String(points[0]), String(points.at(-1)))
    return ends ? points.with(0, ends[0]).with(-1, ends[1]) : points
  }

  /** The stops of one route mean nothing on another. */
  function chooseRoute({ key, mode }: RouteBadge): void {
    const open = change.value
    if (!open || !('route' in open) || open.route === key) return
    if (isDrawn(open)) {
      redraw({ ...open, route: key, alongStreets: mode === 'bus' && hasStreets() }, [])
    } else if (open.kind === 'skip-stops') editing.revise({ ...open, route: key, stops: [] })
    else if (open.kind === 'shorten-route') editing.revise({ ...open, route: key, at: '', end: '' })
    else editing.revise({ ...open, route: key })
  }

  function withStopRenamed(open: Change, id: string, name: string): Change {
    if (open.kind === 'add-stop') return { ...open, name }
    if (!isDrawn(open)) return open
    return { ...open, newStops: open.newStops?.map((stop) => (stop.id === id ? { ...stop, name } : stop)) }
  }

  /** The next thing that the open change waits for. */
  const lacking = computed(() => {
    const open = change.value
    if (open && isDrawn(open) && open.hops && unlaid.has(open.hops)) return () => lay(open)
    const stop = open && newStopsOf(open).find(isUnnamed)
    return stop ? () => name(stop) : null
  })

  async function lay(asked: DrawnChange): Promise<void> {
    const drawn = pointsOfHops(asked, locate) ?? []
    const hops = await call('scenario.hops', { drawn, bothWays: asked.bothWays }).catch((error: unknown) => {
      editing.fault = messageOf(error)
      return asked.hops?.map((hop) => ({ ...hop, offStreets: true }))
    })
    const open = change.value
    if (open && isDrawn(open) && open.hops === asked.hops) editing.amend({ ...open, hops })
  }

  async function name(stop: NewStop): Promise<void> {
    // The stop keeps a plain name, and the search that follows tells of a fault.
    const street = await call('places.nameAt', { lat: stop.lat, lon: stop.lon }).catch(() => null)
    const open = change.value
    if (!open || !newStopsOf(open).some((each) => whereIs(each) === whereIs(stop) && isUnnamed(each))) return
    const found = freeName(street?.slice(0, 190) ?? UNNAMED, stop.id)
    given.set(whereIs(stop), { name: found, isFinal: true })
    editing.amend(withStopRenamed(open, stop.id, found))
  }

  const isWorking = ref(false)
  watch(lacking, async () => {
    if (isWorking.value) return
    isWorking.value = true
    try {
      while (lacking.value) await lacking.value()
    } finally {
      isWorking.value = false
    }
  })
  const isSettled = computed(() => lacking.value === null)

  return { lookup, course, earlier, isSettled, locate, placed, redraw, putStop, chooseRoute, withStopRenamed }
})
