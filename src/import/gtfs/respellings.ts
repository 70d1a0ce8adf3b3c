import { repaired } from '../problems'
import type { IdIndex } from './tables'
import type { Doubt } from './trip-cautions'

export const RESPELLED = repaired(
  'An id is not listed as it is written, but is with other capitals or zeros, as a spreadsheet leaves it.',
  'It was taken for the one id that it matches, and answers that use it say so.',
)

const text =
  'This result rests on an id that two tables write differently, such as 007 and 7. They were taken for the same.'
export const RESPELLED_STOP: Doubt = { bearsOn: 'boardings', text }
export const RESPELLED_TRIP: Doubt = { bearsOn: 'rides', text }

const plainForm = (id: string): string => /^0*(\d+?)(\.0+)?$/.exec(id)?.[1] ?? id.toLowerCase()

/**
 * For ids that `index` lacks: gives the item whose id differs only in capitals, leading zeros or a final `.0`, if
 * there is just one. It sees the index as it is at the first call.
 */
export function respellingsIn(index: IdIndex): (id: string) => number | undefined {
  let byForm: Map<string, number | undefined> | undefined
  return (id) => {
    if (!byForm) {
      byForm = new Map()
      for (const [listed, item] of index) {
        const form = plainForm(listed)
        byForm.set(form, byForm.has(form) ? undefined : item)
      }
    }
    return byForm.get(plainForm(id))
  }
}
