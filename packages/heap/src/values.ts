import { show } from './arguments';
import { InvalidArgumentError } from './errors';

declare const brand: unique symbol;

/**
 * What a `ref` slot holds: a reference (the even index of an object's first 32-bit word), `NULL`, or an
 * immediate (odd). `===` is identity.
 */
export type Ref = number & { readonly [brand]: 'Ref' };

/** The reference to no object. */
export const NULL = 0 as Ref;

/** Whether `value` refers to an object: it is neither `NULL` nor an immediate. */
export function isRef(value: number): boolean {
  return value !== 0 && (value & 1) === 0;
}

/** An integer from -2^30 to 2^30 - 1 as an immediate, which any `ref` slot can hold. */
export function tagInt(n: number): Ref {
  if (typeof n !== 'number' || (n << 1) >> 1 !== n) refuseInteger(n);
  return ((n << 1) | 1) as Ref;
}

/** The integer in an immediate. */
export function untagInt(value: Ref): number {
  if ((value & 1) === 0) refuseImmediate(value);
  return value >> 1;
}

function refuseInteger(n: unknown): never {
  throw new InvalidArgumentError(`An immediate holds an integer from -2^30 to 2^30 - 1, not ${show(n)}.`);
}

function refuseImmediate(value: unknown): never {
  throw new InvalidArgumentError(
    `untagInt takes an immediate from tagInt, not ${value === 0 ? 'NULL' : show(value)}.`,
  );
}
