import { availableParallelism } from 'node:os'
import type { Board } from '../../core/transit/sweep/board'
import type { Analysis } from '../../shared/analysis'
import { contentOf, stampOf } from '../session/searcher'
import type { Session } from '../session/session'
import { WorkerClient } from '../workers/client'
import { sharedHeap } from '../workers/threads'
import { OUT_OF_MEMORY } from '../../system/failure'
import { poolWithin } from '../../system/heap'
import { Job } from '../../system/job'
import type { SurveyPlan } from '../../worker/operations'
import { shared } from '../../system/sharing'

const MOST_WORKERS = 16

/** Workers that search from different origins over one timetable in shared memory. */
export class Pool {
  /** The pool reports on all origins together; a worker's own progress would only flicker. */
  private readonly quiet: Job

  private constructor(
    readonly workers: readonly WorkerClient[],
    private readonly job: Job,
  ) {
    this.quiet = new Job(undefined, job.flag)
  }

  /** As `loaded`, with a survey begun in each worker. */
  static use<Result>(
    session: Session,
    plan: SurveyPlan,
    size: number | undefined,
    job: Job,
    work: (pool: Pool, analysis: Analysis) => Promise<Result>,
  ): Promise<Result> {
    return Pool.loaded(session, size, job, async (pool) => {
      const begun = await pool.begin((worker, board, quiet) =>
        worker.run('beginSurvey', { ...plan, board }, quiet),
      )
      return work(pool, begun.analysis)
    })
  }

  /**
   * The workers last as long as `work`. With `size` left out, there is one for each core. Where they share a heap there
   * are no more than fit in it, and if they run out of memory, `work` is begun again with half as many.
   */
  static async loaded<Result>(
    session: Session,
    size: number | undefined,
    job: Job,
    work: (pool: Pool) => Promise<Result>,
  ): Promise<Result> {
    const wanted = size ?? Math.min(MOST_WORKERS, availableParallelism())
    const stamp = contentStamp(session)
    session.searcher.makeRoom()
    const share = sharedHeap && poolWithin(sharedHeap, wanted)
    const workers = Array.from(
      { length: share?.size ?? wanted },
      () => new WorkerClient(session.workerScript, share?.megabytes),
    )
    const pool = new Pool(workers, job)
    try {
      job.report('Preparing the timetable', 0)
      const content = await contentOf(session.project, workers[0], pool.quiet)
      const sources = content.sources.map(shared)
      await pool.onEach((worker, quiet) => worker.run('load', { ...content, sources }, quiet))
      return await work(pool)
    } catch (error) {
      const fewerMayFit = share && share.size > 1 && (error as Error).message === OUT_OF_MEMORY
      if (!fewerMayFit || contentStamp(session) !== stamp) throw error
    } finally {
      await Promise.all(workers.map((worker) => worker.terminate()))
    }
    return Pool.loaded(session, workers.length >> 1, job, work)
  }

  async onEach(run: (worker: WorkerClient, job: Job) => Promise<unknown>): Promise<void> {
    await Promise.all(this.workers.map((worker) => run(worker, this.quiet)))
  }

  /** Runs `begin` in the first worker, then in the others with the board that it made. Gives the first's result. */
  async begin<Begun extends { board: Board | null }>(
    begin: (worker: WorkerClient, board: Board | null, job: Job) => Promise<Begun>,
  ): Promise<Begun> {
    const [first, ...others] = this.workers
    const begun = await begin(first, null, this.quiet)
    await Promise.all(others.map((worker) => begin(worker, begun.board, this.quiet)))
    return begun
  }

  /** Runs `search` for the origins from `first` up to `total`, and hands each result to `take` in their order. */
  async forOrigins<Result>(
    first: number,
    total: number,
    search: (worker: WorkerClient, origin: number, job: Job) => Promise<Result>,
    take: (result: Result) => void,
    job = this.job,
  ): Promise<void> {
    const { quiet } = this
    const early = new Map<number, Result>()
    const started = performance.now()
    let [next, done] = [first, first]
    const serve = async (worker: WorkerClient): Promise<void> => {
      while (next < total) {
        const origin = next++
        early.set(origin, await search(worker, origin, quiet))
        for (let ready = early.get(done); ready !== undefined; ready = early.get(done)) {
          take(ready)
          early.delete(done++)
        }
        const searched = done - first + early.size
        const secondsLeft = ((performance.now() - started) / 1000 / searched) * (total - first - searched)
        job.progress(
          `${done.toLocaleString('en')} of ${total.toLocaleString('en')} origins, ${timeLeft(secondsLeft)} left`,
          done / total,
        )
      }
    }
    // Two orders for each worker, so that none idles while its last result is taken.
    const outcomes = await Promise.allSettled(
      [...this.workers, ...this.workers].map((worker) =>
        serve(worker).catch((error: unknown) => {
          next = total
          throw error
        }),
      ),
    )
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  }
}

/** Work is begun again only on the project that it was asked of. */
const contentStamp = ({ project }: Session): string => stampOf(project) + JSON.stringify(project.scenarios())

function timeLeft(seconds: number): string {
  if (seconds < 90) return `about ${Math.ceil(seconds / 5) * 5} s`
  return seconds < 5400 ? `about ${Math.round(seconds / 60)} min` : `about ${(seconds / 3600).toFixed(1)} h`
}
