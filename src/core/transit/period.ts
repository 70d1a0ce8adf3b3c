import type { Day } from '../days'
import type { Feed } from './feed'

/** Whether a day lies within the dates of a feed's feed_info.txt. A feed with none vouches for every day. */
export function vouchesFor({ period }: Feed, day: Day): boolean {
  return day >= (period?.first ?? day) && day <= (period?.last ?? day)
}
