import { type Feed, TransferType } from './feed'
import { Pathways } from './pathways'
import { implausibleChange } from './transfer-rules'

/** For pathways that give only a length. */
const KILOMETRES_AN_HOUR = 4.5

/**
 * The walks over a feed's pathways that no rider could make, judged as rows of transfers.txt are. Whole walks are
 * judged, since the nodes between two stops often have no position. Stops are counted within the feed.
 */
export function implausiblePathways(
  feed: Pick<Feed, 'stops' | 'pathways'>,
): { from: number; to: number; words: string }[] {
  const pathways = new Pathways(feed)
  const starts = new Set(feed.pathways.map(({ from }) => from).filter((from) => from < feed.stops.length))
  return [...starts].flatMap((from) =>
    [...pathways.walksFrom(from, KILOMETRES_AN_HOUR)].flatMap(([to, { seconds }]) => {
      const change = { type: TransferType.MinimumTime, seconds }
      const words = implausibleChange(change, feed.stops[from], feed.stops[to])
      return words ? [{ from, to, words }] : []
    }),
  )
}
