import { withCsvFile } from '../../system/csv-file'

const HEADER = 'side,from_id,from_name,to_id,to_name,journeys,options,points,hangs_on_ids,hangs_on'

export interface PairsFile {
  hasLongCount: boolean
  add(lines: string, hasLongCount: boolean): void
}

/** Lets `work` add the lines of a CSV file of pairs as they come. The file appears whole or not at all. */
export function withPairsFile<Result>(
  path: string,
  work: (file: PairsFile) => Promise<Result>,
): Promise<Result> {
  return withCsvFile(path, HEADER, (file) =>
    work({
      hasLongCount: false,
      add(lines, hasLongCount) {
        file.add(lines)
        this.hasLongCount ||= hasLongCount
      },
    }),
  )
}
