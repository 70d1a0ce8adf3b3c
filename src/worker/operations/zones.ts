import type { PlaceTable } from '../../core/analysis/place-table'
import { unpack } from '../../core/packing'
import type { Task } from '../../core/task'
import type { CompiledSource } from '../../shared/content'
import type { Encoding } from '../../shared/encodings'
import type { GridRequest, JoinRequest } from '../../shared/zones'
import { compiler, importers } from './importers'
import { workspace } from './loaded'

export const zoneOperations = {
  /** `zones` is their packed model, so that a project needs no timetable for this. */
  async joinTable(
    input: { path: string; request: JoinRequest; zones: Uint8Array; encoding?: Encoding },
    task: Task,
  ): Promise<CompiledSource> {
    const [{ joinFile }, { compile }] = await Promise.all([importers(), compiler()])
    return compile(
      await joinFile(input.path, input.request, unpack<PlaceTable>(input.zones), task, input.encoding),
    )
  },

  async layGrid(request: GridRequest, task: Task): Promise<CompiledSource> {
    const stops = workspace()
      .imported.servedPlaces()
      .flatMap(({ lat, lon }) => (lat === null || lon === null ? [] : [{ lat, lon }]))
    const zones = request.zones === null ? null : workspace().placeTable(request.zones)
    const [{ layGrid }, { compile }] = await Promise.all([importers(), compiler()])
    return compile(await layGrid(request, stops, zones, task))
  },
}
