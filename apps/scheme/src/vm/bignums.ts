/*
 * An integer beyond 53 bits is an array of digits in base 2^48, least significant first, each with the sign of
 * the whole. Sums, and products and quotients with a fixnum, are worked out on the digits. All else goes
 * through `bigint`, at the price of converting.
 */
import type { ArrayType, Heap, Ref } from '@tricolor/heap';

const DIGIT_BITS = 48;
const HEX_DIGITS = 12;
const BASE = 0x1_0000_0000_0000;
/** Half a digit times a fixnum is exact in a float. */
const HALF = 0x100_0000;

export class Bignums {
  readonly type: ArrayType<'f64'>;
  /** The sum so far. It lies outside the heap, so the operands need not outlive the allocation. */
  private sum = new Float64Array(16);
  private sumLength = 0;

  constructor(private readonly heap: Heap) {
    this.type = heap.defineArray('Bignum', 'f64');
  }

  from(value: bigint): Ref {
    const sign = value < 0n ? -1 : 1;
    const hex = (value < 0n ? -value : value).toString(16);
    const bignum = this.heap.allocArray(this.type, Math.ceil(hex.length / HEX_DIGITS));
    for (let i = 0, end = hex.length; end > 0; i++, end -= HEX_DIGITS) {
      this.heap.setF64At(bignum, i, sign * Number.parseInt(hex.substring(end - HEX_DIGITS, end), 16));
    }
    return bignum;
  }

  /** Joins halves, because adding one digit at a time would take quadratic time. */
  toBigInt(bignum: Ref, start = 0, end = this.heap.length(bignum)): bigint {
    if (end - start === 1) return BigInt(this.heap.getF64At(bignum, start));
    const middle = (start + end) >> 1;
    const high = this.toBigInt(bignum, middle, end) << BigInt(DIGIT_BITS * (middle - start));
    return high + this.toBigInt(bignum, start, middle);
  }

  /** Starts a sum of at most two terms. */
  clearSum(): void {
    for (let i = 0; i < this.sumLength; i++) this.sum[i] = 0;
    this.sumLength = 0;
  }

  addBignum(bignum: Ref, sign: number): void {
    const length = this.heap.length(bignum);
    this.widen(length);
    for (let i = 0; i < length; i++) this.sum[i] += sign * this.heap.getF64At(bignum, i);
  }

  addSafeInteger(value: number): void {
    const high = Math.trunc(value / BASE);
    this.widen(2);
    this.sum[0] += value - high * BASE;
    this.sum[1] += high;
  }

  multiplySum(factor: number): void {
    this.widen(this.sumLength + 1);
    const { sum } = this;
    for (let i = 0, carry = 0; i < this.sumLength; i++) {
      const high = Math.trunc(sum[i] / HALF);
      const lowProduct = (sum[i] - high * HALF) * factor + carry;
      const lowCarry = Math.trunc(lowProduct / HALF);
      const highProduct = high * factor + lowCarry;
      carry = Math.trunc(highProduct / HALF);
      sum[i] = (highProduct - carry * HALF) * HALF + (lowProduct - lowCarry * HALF);
    }
  }

  /** Truncates, and returns the remainder. */
  divideSum(divisor: number): number {
    const { sum } = this;
    let rest = 0;
    for (let i = this.sumLength - 1; i >= 0; i--) {
      const high = Math.trunc(sum[i] / HALF);
      const upper = rest * HALF + high;
      const highQuotient = Math.trunc(upper / divisor);
      const lower = (upper - highQuotient * divisor) * HALF + (sum[i] - high * HALF);
      const lowQuotient = Math.trunc(lower / divisor);
      rest = lower - lowQuotient * divisor;
      sum[i] = highQuotient * HALF + lowQuotient;
    }
    return rest;
  }

  /** Settles the carries, and returns the sum if it is a safe integer. If not, `allocateSum` has it. */
  settleSum(): number | undefined {
    const { sum } = this;
    const sign = Math.sign(sum[this.trim() - 1]);
    let carry = 0;
    for (let i = 0; i <= this.sumLength; i++) {
      const digit = sign * sum[i] + carry;
      carry = digit < 0 ? -1 : digit >= BASE ? 1 : 0;
      sum[i] = sign * (digit - carry * BASE);
    }
    this.sumLength++;
    const low = sum[1] * BASE + sum[0];
    return this.trim() <= 2 && Number.isSafeInteger(low) ? low : undefined;
  }

  allocateSum(): Ref {
    const bignum = this.heap.allocArray(this.type, this.sumLength);
    for (let i = 0; i < this.sumLength; i++) this.heap.setF64At(bignum, i, this.sum[i]);
    return bignum;
  }

  private trim(): number {
    while (this.sumLength > 1 && this.sum[this.sumLength - 1] === 0) this.sumLength--;
    return this.sumLength;
  }

  private widen(length: number): void {
    this.sumLength = Math.max(this.sumLength, length);
    if (length < this.sum.length) return;
    const wider = new Float64Array(2 * length);
    wider.set(this.sum);
    this.sum = wider;
  }
}
