import { createHash } from 'node:crypto'
import type { Ridership } from '../../shared/ridership'
import type { Project } from '../project/project'
import { bytesOf, type Searched } from './searches'

const MOST_BYTES = 500e6
const MOST_SIDES = 40

/** Equal for two tables exactly if they need the same searches. */
export function digestOf({ ends, rows }: Ridership): string {
  const { from, to, departure, riderCategory, medium } = rows
  const hash = createHash('sha256')
  hash.update(JSON.stringify([ends.map(({ key }) => key), riderCategory?.labels, medium?.labels]))
  for (const column of [from, to, departure, riderCategory?.values, medium?.values])
    hash.update(column ?? '-')
  return hash.digest('hex')
}

/** The latest searches of an open project, so that other assumptions or one more scenario repeat none. */
export class KeptSearches {
  private static readonly ofProjects = new WeakMap<Project, KeptSearches>()
  private readonly sides = new Map<string, Searched>()

  static of(project: Project): KeptSearches {
    const kept = this.ofProjects.get(project) ?? new KeptSearches()
    this.ofProjects.set(project, kept)
    return kept
  }

  get isEmpty(): boolean {
    return this.sides.size === 0
  }

  get(key: string): Searched | undefined {
    const searched = this.sides.get(key)
    if (searched && this.sides.delete(key)) this.sides.set(key, searched)
    return searched
  }

  put(key: string, searched: Searched): void {
    this.sides.set(key, searched)
    let bytes = [...this.sides.values()].reduce((sum, side) => sum + bytesOf(side), 0)
    for (const [oldest, side] of this.sides) {
      if (bytes <= MOST_BYTES && this.sides.size <= MOST_SIDES) break
      bytes -= bytesOf(side)
      this.sides.delete(oldest)
    }
  }
}
