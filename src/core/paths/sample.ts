import { Random } from '../random'

/** `size` independent, uniform draws among `count` paths, as positions for `PathSet.at`. */
export function samplePositions(count: bigint, size: number, seed: number): bigint[] {
  const random = new Random(seed)
  return Array.from({ length: size }, () => random.bigBelow(count))
}
