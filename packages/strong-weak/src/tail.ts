import { type Address, sizeOf } from '@tricolor/heap/collector';
import { PHANTOMIZED, STATE, TAIL_WORDS, WHICH } from './layout';

export function tailOf(words: Int32Array, obj: Address): Address {
  return obj + sizeOf(words, obj) - TAIL_WORDS;
}

export function strongCount(words: Int32Array, tail: Address): number {
  return words[tail + (words[tail + STATE] & WHICH)];
}

export function weakCount(words: Int32Array, tail: Address): number {
  return words[tail + (~words[tail + STATE] & WHICH)];
}

export function isPhantomized(words: Int32Array, obj: Address): boolean {
  return (words[tailOf(words, obj) + STATE] & PHANTOMIZED) !== 0;
}
