import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Place } from '../../shared/answer'
import type { Question, Settings } from '../../shared/question'
import { parseCoordinate, type End } from './ends'
import { dateForFeeds } from './feedDate'
import { allNewStops } from './newStops'
import { useProject } from './project'
import { followScenario, useScenarios } from './scenarios'
import { useStreetNames } from './streetNames'

export const useQuestion = defineStore('question', () => {
  const project = useProject()
  const scenarios = useScenarios()
  /** Only what the user has set, so that the rest follows the project's defaults. */
  const draft = shallowRef<Partial<Question>>({})
  /** The end that the next click on the map sets. */
  const nextEnd = ref<End>('from')
  const focusRequests = createEventHook<End>()
  /** How the host read places that are no key of the map, such as a name or one platform of a station. */
  const resolved = shallowRef<Record<string, Place>>({})
  /** What a file of places or a search calls the origin and the destination, by their keys, which are only coordinates. */
  const names = shallowRef<Record<string, unknown>>({})

  const settings = computed<Settings>(() => ({ ...project.overview?.defaults, ...draft.value }))
  const arrives = computed(() => settings.value.objective === 'latest')
  const stamp = computed(() => scenarios.stampOf([draft.value.scenario]))
  /** Null until both places are given. It is a new object whenever its answer may differ, as when its scenario is edited. */
  const question = computed<Question | null>(() => {
    const { from, to } = draft.value
    return from && to && project.network && stamp.value ? { ...draft.value, from, to } : null
  })

  const streetNames = useStreetNames(() => [draft.value.from, draft.value.to])
  const stops = computed(() => new Map(project.network?.stops.map((stop) => [stop.key, stop])))
  function nameOf({ key, name }: Pick<Place, 'key' | 'name'>): string {
    const given = names.value[key]
    return typeof given === 'string' ? given : name
  }
  function placeOf(key: string | undefined): Place | null {
    if (!key) return null
    const [stop, coordinate] = [stops.value.get(key), parseCoordinate(key)]
    if (stop) return stop
    const added = allNewStops(draft.value.scenario).find((each) => each.key === key)
    if (added) return added
    if (coordinate)
      return { ...coordinate, name: nameOf({ key, name: streetNames.value.get(key) ?? coordinate.name }) }
    if (!Object.hasOwn(resolved.value, key)) return { key, id: null, name: key, lat: null, lon: null }
    // An answer gives no position where the map's layout is automatic.
    const place = resolved.value[key]
    return place.lat === null ? (stops.value.get(place.key) ?? place) : place
  }
  const places = computed(() => ({ from: placeOf(draft.value.from), to: placeOf(draft.value.to) }))

  /** A new question starts at an hour with service, which the host's default departure may not be. */
  function opening(): Settings {
    const depart = project.overview?.servedDeparture
    return depart === undefined ? {} : { depart }
  }

  watch(
    () => project.current,
    () => {
      const { from, to, ...rest } = project.recall('question')
      const asKey = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
      // The host checks the settings with each search.
      draft.value = { ...rest, from: asKey(from), to: asKey(to) }
      if (!from && !to) draft.value = { ...opening(), ...draft.value }
      resolved.value = {}
      names.value = project.recall('place-names')
      nextEnd.value = from && !to ? 'to' : 'from'
    },
    { immediate: true, flush: 'sync' },
  )

  function replace(next: Partial<Question>): void {
    if (JSON.stringify(next) === JSON.stringify(draft.value)) return
    draft.value = next
    project.remember('question', next)
  }

  /** An `undefined` value clears a place, or gives a setting its default. */
  function change(changes: Partial<Question>): void {
    const { from, to, ...rest } = { ...draft.value, ...changes }
    const set = Object.entries(rest).filter(([, value]) => value !== undefined)
    replace({ ...Object.fromEntries(set), from, to })
  }

  followScenario(
    () => draft.value.scenario,
    (scenario) => change({ scenario }),
  )

  /** The baseline goes unnamed. */
  function setScenario(name: string): void {
    change({ scenario: name === scenarios.names[0] ? undefined : name })
  }

  /** The first arrival asked for is an hour after the departure, so that the question stays in the same part of the day. */
  function setArrives(isWanted: boolean): void {
    const { depart = 0, arrive = depart + 3600 } = settings.value
    if (isWanted !== arrives.value)
      change(isWanted ? { objective: 'latest', arrive } : { objective: undefined })
  }

  /** Sets the date too: left open, the host would take a typical day of these feeds, and not the date in view. */
  function setFeeds(feeds: string[] | undefined): void {
    const [{ date }, calendar] = [settings.value, project.overview?.calendar]
    const chosen = project.current?.sources.filter(({ name }) => feeds?.includes(name)) ?? []
    change(feeds && date && calendar ? { feeds, date: dateForFeeds(date, chosen, calendar) } : { feeds })
  }

  function setPlace(end: End, key: string | undefined): void {
    change({ [end]: key })
    nextEnd.value = key === undefined ? end : end === 'from' ? 'to' : 'from'
  }

  /** Sets a place of a set or of a search, which keeps its name. */
  function setNamedPlace(end: End, { key, name }: Place): void {
    const other = draft.value[end === 'from' ? 'to' : 'from']
    const kept = Object.entries(names.value).filter(([each]) => each === other)
    names.value = Object.fromEntries(parseCoordinate(key) ? [...kept, [key, name]] : kept)
    project.remember('place-names', names.value)
    setPlace(end, key)
  }

  function swap(): void {
    change({ from: draft.value.to, to: draft.value.from })
    if (!question.value) nextEnd.value = draft.value.from ? 'to' : 'from'
  }

  function resetSettings(): void {
    replace({ ...opening(), from: draft.value.from, to: draft.value.to })
  }

  return {
    draft,
    settings,
    arrives,
    question,
    places,
    resolved,
    nextEnd,
    focusRequests,
    change,
    setScenario,
    setArrives,
    setFeeds,
    setPlace,
    setNamedPlace,
    nameOf,
    swap,
    resetSettings,
  }
})
