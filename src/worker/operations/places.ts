import type { Coordinate } from '../../core/geo'
import type { Streets } from '../../core/streets/model'
import type { Task } from '../../core/task'
import { Gazetteer } from '../../engine/gazetteer'
import { nameAt } from '../../engine/gazetteer/naming'
import type { FoundPlace } from '../../shared/places'
import { workspace } from './loaded'

const gazetteers = new WeakMap<Streets, Gazetteer>()

export const placeOperations = {
  'places.find'({ text }: { text: string }, task: Task): FoundPlace[] {
    const { streets } = workspace()
    if (!streets) return []
    const gazetteer = gazetteers.get(streets) ?? new Gazetteer(streets, task)
    gazetteers.set(streets, gazetteer)
    return gazetteer.find(text)
  },

  'places.nameAt'(position: Coordinate): string | null {
    const { streets } = workspace()
    return streets && nameAt(streets, position)
  },
}
