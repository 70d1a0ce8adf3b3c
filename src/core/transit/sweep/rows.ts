/** Copies of one row of numbers, up to a limit. Their memory is used again after `reset`. */
export class Rows {
  private readonly made: Int32Array[] = []
  private used = 0

  constructor(
    readonly blank: Int32Array,
    private readonly most: number,
  ) {}

  reset(): void {
    this.used = 0
  }

  /** Past the limit it gives `blank` itself, which must not be written. */
  take(): Int32Array {
    if (this.used === this.most) return this.blank
    const row = (this.made[this.used++] ??= new Int32Array(this.blank.length))
    row.set(this.blank)
    return row
  }
}
