/* The bodies of the prime filter, which every thread imports. */
import type { Heap, Ref } from '@tricolor/heap';

/** Each candidate is an array of its number, and of whether to write to it. */
export function isPrime(heap: Heap, candidate: Ref): boolean {
  const number = heap.getI32At(candidate, 0);
  if (heap.getI32At(candidate, 1) !== 0) heap.setI32At(candidate, 0, number);
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}
