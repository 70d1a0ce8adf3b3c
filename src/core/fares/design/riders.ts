import type { Feed } from '../../transit/feed'
import { chosen, type RiderOptions, riderOptionsOf } from '../v2/riders'
import type { Category, FareDesign, Pass } from './design'

/** A design's category has its name for an id. */
export function categoryOptions({ categories = [] }: FareDesign): RiderOptions['categories'] {
  return categories.map(({ name }) => ({ id: name, name, isDefault: false }))
}

/** The design's category of that name, or of the name of the feeds' category with that id. */
export function categoryOf(
  feeds: Feed[],
  design: FareDesign,
  choice: string | undefined,
): Category | undefined {
  if (choice === undefined || !design.categories) return undefined
  const options = categoryOptions(design)
  const option =
    chosen(options, choice) ?? chosen(options, chosen(riderOptionsOf(feeds).categories, choice)?.name)
  return option && design.categories[options.indexOf(option)]
}

export function passesFor({ passes = [] }: FareDesign, category: Category | undefined): Pass[] {
  return passes.filter((pass) => pass.category === undefined || pass.category === category?.name)
}
