import type { Workspace } from '../engine/workspace'
import type { ChangeEffect } from '../shared/api/scenario'
import { describeChange, type Names, shortfallInWords, withNewStops } from '../shared/describeChange'
import type { NetworkMap } from '../shared/overview'
import type { Scenario } from '../shared/scenario'
import type { Fact } from './model'

/** The changes that are on, under the numbers that they have in the window. */
export function changeFacts(
  { name, changes }: Scenario,
  effects: ChangeEffect[],
  names: Names,
  locale?: string,
): Fact[] {
  return changes.flatMap((change, index): Fact[] => {
    const shortfalls = effects
      .filter((effect) => effect.scenario === name && effect.index === index)
      .map((effect) => `It ${shortfallInWords(effect)}`)
    const words = [describeChange(change, withNewStops(names, changes), locale), ...new Set(shortfalls)]
    return change.off ? [] : [[`Change ${index + 1}`, words.join(' ')]]
  })
}

export function namesIn(workspace: Workspace): Names {
  let map: NetworkMap | undefined
  const among = (all: { key: string; id: string | null; name: string }[], key: string): string | undefined =>
    (all.find((each) => each.key === key) ?? all.find(({ id }) => id === key))?.name
  return {
    route: (key) => among((map ??= workspace.imported.map()).routes, key),
    agency: (key) => (map ??= workspace.imported.map()).agencies?.find((each) => each.key === key)?.name,
    stop: (key) => among((map ??= workspace.imported.map()).stops, key) ?? key,
  }
}
