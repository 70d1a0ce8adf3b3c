import { InputError } from '../../core/errors'
import { keyInWords } from '../../core/fares/names'
import type { FareData } from '../../core/fares/transforms'
import { NONE } from '../../core/transit/feed'
import type { NamedFeed } from '../../core/transit/network'

/** Feeds and fares, as imported or as changed. A change makes a new one and leaves the old as it was. */
export type World = FareData<NamedFeed>

interface Found {
  feed: NamedFeed
  index: number
}

export function find(feeds: NamedFeed[], what: 'route' | 'stop', key: string): Found {
  const matching = (nameOf: (feed: NamedFeed, id: string) => string): Found[] =>
    feeds
      .map((feed) => ({ feed, index: feed[`${what}s`].findIndex(({ id }) => nameOf(feed, id) === key) }))
      .filter(({ index }) => index !== NONE)
  const [keyed] = matching((feed, id) => `${feed.name}:${id}`)
  const matches = keyed ? [keyed] : matching((_, id) => id)
  if (matches.length === 1) return matches[0]
  if (matches.length > 1) {
    const keys = matches.map(({ feed }) => `${feed.name}:${key}`)
    throw new InputError(`Several feeds have a ${what} ${key}. Name it as ${keys.join(' or ')}.`)
  }
  throw new InputError(`The ${what} ${keyInWords(feeds, key)} is not in the project's timetables.`)
}

export function edited(
  world: World,
  { feed, index }: Found,
  edit: (feed: NamedFeed, index: number) => NamedFeed,
): World {
  return { ...world, feeds: world.feeds.map((each) => (each === feed ? edit(feed, index) : each)) }
}
