/** Keeps the values that were last asked for. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>()

  constructor(private readonly size: number) {}

  get(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make()
    this.values.delete(key)
    this.values.set(key, value)
    const [oldest] = this.values.keys()
    if (this.values.size > this.size) this.values.delete(oldest)
    return value
  }
}
