import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { Encoding } from '../../shared/encodings'
import type { InputFile } from '../bytes/file'
import { readText } from '../bytes/text'
import { readWithinLimit } from '../content'
import { withDecoding } from '../encoding'
import { readFeatures, type ReadPlaces } from '../places/features'
import { ProblemLog, repaired } from '../problems'
import { readDbf } from './dbf'
import { projectionOf } from './projection'
import { readShapes } from './shp'

const NO_INDEX = repaired('The shapefile has no .shx, its index.', 'Its features were read in order.')
const LONGEST_DECLARATION = 100_000

const NEEDED = {
  shp: 'which holds its shapes',
  dbf: 'which holds its ids and columns',
  prj: 'which says what projection it is in',
}

/** `parts` are the files that share one name but for its ending. */
export async function readShapefile(
  parts: InputFile[],
  task: Task,
  encoding?: Encoding,
): Promise<ReadPlaces> {
  const part = (ending: string): InputFile | undefined =>
    parts.find(({ path }) => path.toLowerCase().endsWith(`.${ending}`))
  const [shp, dbf, prj] = Object.entries(NEEDED).map(([ending, use]) => {
    const file = part(ending)
    if (file && file.size > 0) return file
    const advice = ending === 'prj' ? ', or set its projection in a GIS and export it again' : ''
    throw new InputError(
      `${(part('shp') ?? parts[0]).label} lacks its .${ending} file, ${use}. Import a zip that has all parts of the shapefile${advice}.`,
    )
  })
  const bytesOf = async (file: InputFile): Promise<Buffer> => {
    const { buffer, byteOffset, length } = await readWithinLimit(file, task)
    return Buffer.from(buffer, byteOffset, length)
  }
  const textOf = async (file?: InputFile): Promise<string> =>
    file && file.size < LONGEST_DECLARATION ? readText(file) : ''

  const log = new ProblemLog()
  const index = part('shx')
  if (!index?.size) log.add(NO_INDEX, shp.path, null, shp.path)
  const projection = projectionOf(shp.label, { text: await textOf(prj) })
  const shapes = readShapes(shp.label, await bytesOf(shp), index?.size ? await bytesOf(index) : null)
  const { records, ...decoding } = readDbf(dbf, await bytesOf(dbf), await textOf(part('cpg')), encoding)
  if (records.length !== shapes.length) {
    throw new InputError(
      `${shp.label} has ${shapes.length} features, but its .dbf has ${records.length} rows. The two are not of one export, so ids cannot be matched to shapes.`,
    )
  }
  const features = records.flatMap((properties, at) =>
    properties ? [{ properties, geometry: shapes[at] }] : [],
  )
  return withDecoding(readFeatures({ file: shp, features, projection, isTyped: true }, task, log), decoding)
}
