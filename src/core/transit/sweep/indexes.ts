declare const kind: unique symbol

/** A number that indexes one kind of thing, so that the type checker catches a mix-up. */
type Index<Kind extends string> = number & { [kind]: Kind }

export type RunIndex = Index<'run'>
/** A call of a trip. The runs of one trip by headway share their calls. */
export type CallIndex = Index<'call'>
/** A departure's place on the board. */
export type Slot = Index<'slot'>

/** An `Int32Array` that takes one kind of index. */
export type Column<Key extends number, Value extends number = number> = Record<Key, Value>

export function column<Key extends number, Value extends number = number>(
  values: Int32Array,
): Column<Key, Value> {
  return values as unknown as Column<Key, Value>
}
