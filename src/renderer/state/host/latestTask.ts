/** Work of which only the newest matters, such as the search for a question that keeps changing. */
export class LatestTask {
  private controller = new AbortController()

  cancel(): void {
    this.controller.abort()
  }

  /** Cancels the work before it. Neither callback is reached once this work is cancelled in its turn. */
  async run<Result>(
    work: (signal: AbortSignal) => Promise<Result>,
    onResult: (result: Result) => void,
    onFailure: (error: unknown) => void,
  ): Promise<void> {
    this.cancel()
    this.controller = new AbortController()
    const { signal } = this.controller
    try {
      const result = await work(signal)
      if (!signal.aborted) onResult(result)
    } catch (error) {
      if (!signal.aborted) onFailure(error)
    }
  }
}
