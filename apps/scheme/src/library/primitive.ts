import { NULL, type Ref } from '@tricolor/heap';
import { refuse } from '../vm/fault';
import type { Machine, Primitive } from '../vm/machine';
import { fixnumValue, hasTag, isFixnum, payloadOf, Tag, truth } from '../vm/values';

export const ANY = Number.POSITIVE_INFINITY;

/** Collects the primitives of a machine. A name may be several, with spaces between them. */
export class Definitions {
  constructor(readonly machine: Machine) {}

  procedure(names: string, min: number, max: number, run: Primitive['run']): void {
    for (const name of names.split(' ')) this.machine.primitives.push({ name, min, max, run });
  }

  predicate(names: string, test: (value: Ref) => boolean): void {
    this.procedure(names, 1, 1, (value) => truth(test(value)));
  }

  /** A test that each argument must pass with the next. All of them are checked, even after a failure. */
  chain(name: string, holds: (a: Ref, b: Ref) => boolean): void {
    const { machine } = this;
    this.procedure(name, 1, ANY, () => {
      let all = true;
      for (let i = 1; i < machine.count; i++)
        all = holds(machine.argument(i - 1), machine.argument(i)) && all;
      return truth(all);
    });
  }

  /** The five orderings, such as `char=?` to `char>=?`. */
  orderings(prefix: string, suffix: string, compare: (a: Ref, b: Ref) => number): void {
    this.chain(`${prefix}=${suffix}`, (a, b) => compare(a, b) === 0);
    this.chain(`${prefix}<${suffix}`, (a, b) => compare(a, b) < 0);
    this.chain(`${prefix}>${suffix}`, (a, b) => compare(a, b) > 0);
    this.chain(`${prefix}<=${suffix}`, (a, b) => compare(a, b) <= 0);
    this.chain(`${prefix}>=${suffix}`, (a, b) => compare(a, b) >= 0);
  }

  /** The optional start and end that are the arguments from `index` on, within a length. */
  range(index: number, length: number): [start: number, end: number] {
    const [first, second] = [this.machine.argument(index), this.machine.argument(index + 1)];
    const start = first === NULL ? 0 : integerIn(first, 0, length);
    return [start, second === NULL ? length : integerIn(second, start, length)];
  }
}

export function integerIn(value: Ref, min: number, max: number): number {
  const integer = fixnumValue(value);
  return isFixnum(value) && integer >= min && integer <= max
    ? integer
    : refuse(`an integer from ${min} to ${max}`, value);
}

export function indexBelow(value: Ref, length: number): number {
  const index = fixnumValue(value);
  return isFixnum(value) && index >= 0 && index < length ? index : refuse(`an index below ${length}`, value);
}

export function sizeOf(value: Ref): number {
  return integerIn(value, 0, 2 ** 29 - 1);
}

export function charCodeOf(value: Ref): number {
  return hasTag(value, Tag.Char) ? payloadOf(value) : refuse('a character', value);
}
