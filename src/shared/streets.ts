import type { SourceSummary } from './overview'

/** What the project holds of a file of streets. */
export function keptInWords({ margin }: NonNullable<SourceSummary['kept']>): string {
  return margin === null
    ? 'Kept: the whole area of the file'
    : `Kept: all within ${margin / 1000} km of the stops and places that the project then had`
}
