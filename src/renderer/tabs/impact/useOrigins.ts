import { computed, type ComputedRef } from 'vue'
import { effectColoring, ORIGIN_MEASURES, originChange, totalsColoring } from '../../../charts/impactMaps'
import type { Coloring } from '../../../charts/placeMaps'
import type { PlaceSet } from '../../../shared/analysis'
import { BASELINE } from '../../../shared/baseline'
import { impactFormat, signed } from '../../../shared/impactWords'
import type { Column } from '../../parts/places/rows'
import { usePreferences } from '../../state/preferences'
import { useImpactInputs } from './inputs'
import { useImpact } from './store'

/** What the map and the table of origins show, for the chosen proposal and measure. */
export interface Origins {
  set: PlaceSet
  file: string | null
  scenarios: string[]
  coloring: Coloring
  columns: Column[]
  note: string
}

export function useOrigins(): ComputedRef<Origins | null> {
  const [store, asked, preferences] = [useImpact(), useImpactInputs(), usePreferences()]
  return computed(() => {
    const { shown, proposal } = store
    if (!shown) return null
    const { impact, set, file, origins } = shown
    const { measure } = asked.inputs
    const write = impactFormat(impact)
    const theme = preferences.palette.isDark ? 'dark' : 'light'
    const totals = origins.map((origin) => (origin === undefined ? undefined : impact.origins[origin].before))
    const today = [...new Set(['trips', measure] as const)].map((name): Column => {
      const { title, total } = ORIGIN_MEASURES[name]
      const value = (place: number): number | null => totals[place]?.[total] ?? null
      return { title, value, text: (place) => (totals[place] ? write[name](value(place) ?? 0) : '–') }
    })
    const scenarios = [impact.first, proposal ?? []]
      .flat()
      .map(({ settings }) => settings.scenario ?? BASELINE)
    if (!proposal) {
      const coloring = totalsColoring(totals, measure, write, theme)
      return { set, file, scenarios, coloring, columns: today, note: impact.first.name }
    }
    const effects = origins.map((origin) => (origin === undefined ? undefined : proposal.byOrigin[origin]))
    const changes = effects.map((effect) => (effect ? originChange(effect, measure) : null))
    const value = (place: number): number | null => (changes[place] === 'lost' ? null : changes[place])
    const text = (place: number): string =>
      changes[place] === 'lost' ? 'No journey' : signed(value(place), write[measure])
    const lost: Column = {
      title: 'Trips lost',
      value: (place) => effects[place]?.lost ?? null,
      text: (place) => (effects[place]?.lost ? write.trips(effects[place].lost) : '–'),
    }
    return {
      set,
      file,
      scenarios,
      coloring: effectColoring(effects, measure, write, theme),
      columns: [...today, ...(proposal.lost > 0 ? [lost] : []), { title: 'Change', value, text }],
      note: `From ${impact.first.name} to ${proposal.name}`,
    }
  })
}
