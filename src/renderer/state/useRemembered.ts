import { shallowRef, watch, type ShallowRef } from 'vue'
import { useProject } from './project'

/** For each input, its default and the test that a remembered value must pass, since that comes from a file. */
export type Fields<Inputs> = { [Name in keyof Inputs]-?: [Inputs[Name], (value: unknown) => boolean] }

export interface Remembered<Inputs> {
  inputs: ShallowRef<Inputs>
  change(changes: Partial<Inputs>): void
  /** As `change`, but not kept: for the values that a slider passes. */
  preview(changes: Partial<Inputs>): void
}

export const isText = (value: unknown): boolean => typeof value === 'string'
export const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText)
export const isTextOrNull = (value: unknown): boolean => value === null || isText(value)
export const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0
export const isFare = (value: unknown): boolean => typeof value === 'string' && /^\d+(\.\d+)?$/.test(value)
export const isPercentile = (value: unknown): boolean =>
  typeof value === 'number' && value > 0 && value <= 100

/** Inputs that the open project keeps under `name`. */
export function useRemembered<Inputs extends object>(
  name: string,
  fields: Fields<Inputs>,
): Remembered<Inputs> {
  const project = useProject()

  function recalled(): Inputs {
    const kept = project.recall(name)
    const entries = Object.entries<Fields<Inputs>[keyof Inputs]>(fields)
    return Object.fromEntries(
      entries.map(([key, [fallback, isValid]]) => [key, isValid(kept[key]) ? kept[key] : fallback]),
    ) as Inputs
  }

  const inputs = shallowRef(recalled()) as ShallowRef<Inputs>
  watch(
    () => project.current,
    () => (inputs.value = recalled()),
    { flush: 'sync' },
  )

  function preview(changes: Partial<Inputs>): void {
    inputs.value = { ...inputs.value, ...changes }
  }

  function change(changes: Partial<Inputs>): void {
    preview(changes)
    project.remember(name, inputs.value)
  }

  return { inputs, change, preview }
}
