import { InputError } from '../../core/errors'
import { namesNewStop, newStopsIn } from '../../shared/newStops'
import type { NewStop, Scenario } from '../../shared/scenario'
import { sameName } from '../../shared/scenarioNames'

/** Where a scenario lacks another's new stop, the stop stands for its position, so that both can be asked the same question. */
export function newStopNamed(
  scenarios: Scenario[],
  text: string,
): Pick<NewStop, 'name' | 'lat' | 'lon'> | null {
  const found = scenarios.flatMap(({ name: scenario, changes }) =>
    newStopsIn(changes)
      .filter((stop) => namesNewStop(text, stop) || sameName(stop.name, text))
      .map(({ name, lat, lon }) => ({ scenario, stop: { name, lat, lon } })),
  )
  const [first] = found
  const other = found.find(({ stop }) => stop.lat !== first.stop.lat || stop.lon !== first.stop.lon)
  if (other)
    throw new InputError(
      `The new stop ${first.stop.name} is in one place in "${first.scenario}" and in another in "${other.scenario}". Outside them, give its position as LAT,LON.`,
    )
  return first?.stop ?? null
}
