import type { Shares } from '../../../../shared/answer'

export type UsedStop = Shares['stops'][number]
export type UsedLink = Shares['links'][number]
export type Used = UsedStop | UsedLink

export const nameOf = (used: Used): string =>
  'stop' in used ? used.stop.name : `${used.from.name} → ${used.to.name}`

/** In pixels. The least share is still seen. */
export const linkWidth = (share: number): number => Math.max(1.5, 10 * share)

/** In pixels. The area beyond an ordinary stop's dot grows with the share. */
export const stopRadius = (share: number): number => Math.sqrt(16 + 56 * share)
