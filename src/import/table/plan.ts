import { excerpt } from '../problems'
import type { Header } from './header'
import { SPACE } from './quotes'
import type { Sample } from './sample'
import { parseClock, parseNumber } from './values'

const COLUMNS_LISTED = 20

/** How a table is laid out. */
export interface Plan {
  delimiter: number
  /** One for each column, as written. Blank where there is no header. */
  names: string[]
  /** 0 where no row is a header: there is none, or a comment names the columns. */
  headerLine: number
  titles: Header['titles']
  /** The first data rows. */
  body: string[][]
}

/**
 * The plan whose header has the most known names, or null where none has any. Among words and in comments most
 * names must be known, since a sentence may hold a "from" and a "to" by chance.
 */
export function planByHeader(samples: Sample[], countKnown: (names: string[]) => number): Plan | null {
  let best: Plan | null = null
  let most = 0
  for (const sample of samples) {
    const { comment, rows, delimiter } = sample
    for (let index = comment.length === rows[0].cells.length ? -1 : 0; index < rows.length; index++) {
      const names = index < 0 ? comment : rows[index].cells
      const known = countKnown(names)
      if (known <= most || ((index < 0 || delimiter === SPACE) && known <= names.length / 2)) continue
      most = known
      best = index < 0 ? { ...planAt(sample, 0, false), names } : planAt(sample, index, true)
    }
  }
  return best
}

/**
 * The plan of a table with no known name, from its shape alone. Its data starts at the first row that `isData`
 * takes, and a row of full width just above is its header. `hasHeader` overrides that.
 */
export function planByShape(
  samples: Sample[],
  isData: (cells: string[], width: number) => boolean,
  hasHeader?: boolean,
): Plan {
  const sample = likeliestSample(samples)
  const width = usualWidth(sample)
  const first = Math.max(
    0,
    sample.rows.findIndex(({ cells }) => isData(cells, width)),
  )
  const isBelowHeader = first > 0 && sample.rows[first - 1].cells.length >= width
  return planAt(sample, isBelowHeader ? first - 1 : first, hasHeader ?? isBelowHeader)
}

export function isNumberOrClock(text: string): boolean {
  return parseNumber(text) !== null || parseClock(text) !== null
}

/** The columns for a message: their names, or else the first row's cells. */
export function listColumns({ names, body }: Plan): string {
  const shown = names.slice(0, COLUMNS_LISTED).map((name, index) => {
    return name ? `"${excerpt(name, 40)}"` : `${index} (${excerpt(body[0]?.[index] || 'blank', 40)})`
  })
  return shown.join(', ') + (names.length > COLUMNS_LISTED ? ', …' : '')
}

function planAt(sample: Sample, index: number, isHeader: boolean): Plan {
  const { delimiter, rows } = sample
  const mark = String.fromCharCode(delimiter)
  return {
    delimiter,
    names: isHeader ? rows[index].cells : new Array<string>(usualWidth(sample)).fill(''),
    headerLine: isHeader ? rows[index].line : 0,
    titles: rows.slice(0, index).map(({ line, cells }) => ({ line, text: cells.join(mark) })),
    body: rows.slice(isHeader ? index + 1 : index).map(({ cells }) => cells),
  }
}

/** Names may hold spaces and numbers may hold commas, so the number of cells alone does not tell. */
function likeliestSample(samples: Sample[]): Sample {
  const [commas, semicolons, tabs, bars, words] = samples
  const delimited = [tabs, semicolons, bars, commas].find((sample) => usualWidth(sample) > 1)
  if (!delimited) return words
  if (delimited === tabs && tabs.rows.every(isOneWordEach)) return words
  return figuresIn(words) > figuresIn(delimited) ? words : delimited
}

function isOneWordEach({ cells }: Sample['rows'][number]): boolean {
  return cells.length === 1 || !cells.some((cell) => cell.includes(' '))
}

/** Numbers and clock times in the two columns that follow an edge's ends. */
function figuresIn({ rows }: Sample): number {
  const isFigure = (cell: string): boolean => !cell.endsWith(',') && isNumberOrClock(cell)
  return rows.filter(({ cells }) => cells.length >= 4 && cells.slice(2, 4).every(isFigure)).length
}

/** The commonest number of cells in a row; of two as common, the later, since titles come first. */
function usualWidth({ rows }: Sample): number {
  const counts = new Map<number, number>()
  let usual = 0
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1
    counts.set(cells.length, count)
    if (count >= (counts.get(usual) ?? 0)) usual = cells.length
  }
  return usual
}
