import { InputError } from '../core/errors'
import { type Question, questionSchema } from '../shared/question'
import { validated } from '../system/validation'
import type { Answered, Listing } from './listing'
import { clearProgress } from './output'
import type { CommandRun } from './run'

const MOST_IN_BATCH = 25

/** Answers questions in turn, and many in one message: a message costs about as much as a small search. */
export class Answers {
  private ready: Omit<Answered, 'question'>[] = []
  private taken = 0
  /** The batch after `ready`, which is searched while that is printed. */
  private coming?: Promise<Answers['ready']>
  /** A batch failed, and the question at fault is still to be found. */
  private singly = false

  constructor(
    private readonly run: CommandRun,
    private readonly questions: Question[],
    private readonly listing: Listing,
  ) {}

  /** Tells its warnings. If it throws, the next call goes on with the question after. */
  async next(): Promise<Answered> {
    const at = this.taken++
    if (this.ready.length === 0) await this.refill(at)
    const [{ answer, pages }] = this.ready.splice(0, 1)
    this.run.warn(answer.warnings)
    return { question: this.questions[at], answer, pages }
  }

  private async refill(first: number): Promise<void> {
    const batch = this.coming ?? this.batchFrom(first)
    this.coming = undefined
    this.ready = await batch
    const after = first + this.ready.length
    // Further searches would push out the one that has more to list.
    if (after === this.questions.length || this.hasMoreToList(this.ready[this.ready.length - 1])) return
    this.coming = this.batchFrom(after)
    // A failure is thrown when its question's turn comes.
    this.coming.catch(() => {})
  }

  private hasMoreToList({ answer, pages }: Answers['ready'][number]): boolean {
    const { offset, limit } = this.listing
    return answer.points.some(({ count }, point) => {
      const listed = pages.at(point)?.length ?? 0
      return listed < limit && BigInt(offset) + BigInt(listed) < BigInt(count)
    })
  }

  private async batchFrom(first: number): Promise<Answers['ready']> {
    const { run, listing } = this
    const batch = this.questions.slice(first, first + (this.singly ? 1 : MOST_IN_BATCH))
    try {
      const questions = batch.map((question) => validated(questionSchema, question))
      const input = { questions, offset: listing.offset, limit: listing.limit }
      return await run.session.ask('answers', input, run.job).finally(clearProgress)
    } catch (error) {
      this.singly = batch.length > 1
      if (this.singly && error instanceof InputError) return this.batchFrom(first)
      throw error
    }
  }
}
