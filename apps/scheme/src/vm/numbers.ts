import { type Field, type Heap, isRef, type Ref, type StructType } from '@tricolor/heap';
import type { Numeric } from '../syntax/datum';
import { divideIntegers } from '../syntax/numerals';
import { Bignums } from './bignums';
import { Fault, refuse } from './fault';
import { Op } from './instructions';
import { fitsFixnum, fixnum, fixnumValue, isFixnum } from './values';

/** Bits, so that one `|` classifies two operands. */
enum Kind {
  Small = 0,
  Inexact = 1,
  Big = 2,
  Other = 4,
}

const OPERATOR_NAMES: Readonly<Partial<Record<Op, string>>> = {
  [Op.Add]: '+',
  [Op.Subtract]: '-',
  [Op.Multiply]: '*',
  [Op.Divide]: '/',
  [Op.Quotient]: 'quotient',
  [Op.Remainder]: 'remainder',
  [Op.Modulo]: 'modulo',
};

/** Numbers in the heap, and the arithmetic on them. An integer always has the smallest form that holds it. */
export class Numbers {
  private readonly Flonum: StructType<{ value: 'f64' }>;
  /** An integer of up to 53 bits. Hashes and random generators live here, and `bigint` would slow them. */
  private readonly Integer: StructType<{ value: 'f64' }>;
  private readonly bignums: Bignums;
  private readonly flonumValue: Field<'f64'>;
  private readonly integerValue: Field<'f64'>;

  constructor(private readonly heap: Heap) {
    this.Flonum = heap.defineStruct('Flonum', { value: 'f64' });
    this.Integer = heap.defineStruct('Integer', { value: 'f64' });
    this.bignums = new Bignums(heap);
    this.flonumValue = this.Flonum.fields.value;
    this.integerValue = this.Integer.fields.value;
  }

  isNumber(value: Ref): boolean {
    return this.kindOf(value) !== Kind.Other;
  }

  isInexact(value: Ref): boolean {
    return this.kindOf(value) === Kind.Inexact;
  }

  flonum(value: number): Ref {
    const flonum = this.heap.alloc(this.Flonum);
    this.heap.setF64(flonum, this.flonumValue, value);
    return flonum;
  }

  /** `value` must be a safe integer. */
  integer(value: number): Ref {
    if (fitsFixnum(value)) return fixnum(value);
    const integer = this.heap.alloc(this.Integer);
    this.heap.setF64(integer, this.integerValue, value);
    return integer;
  }

  from(value: Numeric): Ref {
    if (typeof value === 'number') return this.flonum(value);
    return Number.isSafeInteger(Number(value)) ? this.integer(Number(value)) : this.bignums.from(value);
  }

  numericOf(value: Ref, who?: string): Numeric {
    const kind = this.kindOf(value);
    if (kind === Kind.Other) refuse('a number', value, who);
    if (kind === Kind.Big) return this.bignums.toBigInt(value);
    return kind === Kind.Small ? BigInt(this.double(value, kind)) : this.double(value, kind);
  }

  /** The nearest float. */
  floatOf(value: Ref): number {
    const kind = this.kindOf(value);
    return kind < Kind.Big ? this.double(value, kind) : Number(this.numericOf(value));
  }

  /** Applies one of the operators from `Op.Add` to `Op.Modulo`. */
  combine(op: Op, x: Ref, y: Ref): Ref {
    const xKind = this.kindOf(x);
    const yKind = this.kindOf(y);
    const kinds = xKind | yKind;
    if (kinds < Kind.Big) {
      const result = combineFloats(op, this.double(x, xKind), this.double(y, yKind));
      if (kinds === Kind.Inexact && op <= Op.Divide) return this.flonum(result);
      if (kinds === Kind.Small && Number.isSafeInteger(result)) return this.integer(result);
    }
    return ((kinds & ~Kind.Big) === 0 && this.combineDigits(op, x, y)) || this.combineSlowly(op, x, y);
  }

  /** Negative, zero or positive as `x` is below, at or above `y`, and NaN if either is. */
  compare(x: Ref, y: Ref): number {
    const xKind = this.kindOf(x);
    const yKind = this.kindOf(y);
    if ((xKind | yKind) >= Kind.Big) return this.compareSlowly(x, y);
    const a = this.double(x, xKind);
    const b = this.double(y, yKind);
    return a === b ? 0 : a - b;
  }

  /** Scheme's `eqv?`, which is `eq?` on all but numbers. */
  eqv(x: Ref, y: Ref): boolean {
    if (x === y) return true;
    if (!isRef(x) || !isRef(y) || !this.isNumber(x) || !this.isNumber(y)) return false;
    return Object.is(this.numericOf(x), this.numericOf(y));
  }

  /** For two exact integers, where the operation needs no `bigint`. */
  private combineDigits(op: Op, x: Ref, y: Ref): Ref | undefined {
    const { bignums } = this;
    if (op === Op.Multiply && isFixnum(x) && !isFixnum(y)) return this.combineDigits(op, y, x);
    if (op > Op.Subtract && (op === Op.Divide || !isFixnum(y) || y === fixnum(0))) return undefined;
    bignums.clearSum();
    this.addTerm(x, 1);
    if (op <= Op.Subtract) this.addTerm(y, op === Op.Add ? 1 : -1);
    else if (op === Op.Multiply) bignums.multiplySum(fixnumValue(y));
    else {
      const rest = bignums.divideSum(fixnumValue(y));
      if (op !== Op.Quotient) return fixnum(combineFloats(op, rest, fixnumValue(y)));
    }
    const small = bignums.settleSum();
    return small === undefined ? bignums.allocateSum() : this.integer(small);
  }

  private addTerm(term: Ref, sign: number): void {
    if (this.kindOf(term) === Kind.Big) this.bignums.addBignum(term, sign);
    else this.bignums.addSafeInteger(sign * this.double(term, Kind.Small));
  }

  private combineSlowly(op: Op, x: Ref, y: Ref): Ref {
    const who = OPERATOR_NAMES[op];
    const [a, b] = [this.numericOf(x, who), this.numericOf(y, who)];
    if (op > Op.Divide) {
      if (typeof a === 'number' && !Number.isInteger(a)) refuse('an integer', x, who);
      if (typeof b === 'number' && !Number.isInteger(b)) refuse('an integer', y, who);
    }
    if ((op >= Op.Divide && b === 0n) || (op > Op.Divide && b === 0)) {
      throw Object.assign(new Fault('division by zero'), { who });
    }
    if (typeof a === 'bigint' && typeof b === 'bigint') return this.from(combineIntegers(op, a, b));
    return this.flonum(combineFloats(op, Number(a), Number(b)));
  }

  private compareSlowly(x: Ref, y: Ref): number {
    const [a, b] = [this.numericOf(x, 'comparison'), this.numericOf(y, 'comparison')];
    if (a < b) return -1;
    return a > b ? 1 : a <= b ? 0 : Number.NaN;
  }

  private kindOf(value: Ref): Kind {
    if ((value & 1) !== 0) return isFixnum(value) ? Kind.Small : Kind.Other;
    const type = this.heap.typeOf(value);
    if (type === this.Flonum) return Kind.Inexact;
    return type === this.Integer ? Kind.Small : type === this.bignums.type ? Kind.Big : Kind.Other;
  }

  private double(value: Ref, kind: Kind): number {
    if ((value & 1) !== 0) return fixnumValue(value);
    return this.heap.getF64(value, kind === Kind.Inexact ? this.flonumValue : this.integerValue);
  }
}

function combineFloats(op: Op, a: number, b: number): number {
  switch (op) {
    case Op.Add:
      return a + b;
    case Op.Subtract:
      return a - b;
    case Op.Multiply:
      return a * b;
    case Op.Divide:
      return a / b;
    case Op.Quotient:
      return Math.trunc(a / b);
    default: {
      const rest = a % b;
      return op === Op.Modulo && rest * b < 0 ? rest + b : rest + 0;
    }
  }
}

/** Apart from `combineFloats`, because an operator that has seen a `bigint` is slow on floats from then on. */
function combineIntegers(op: Op, a: bigint, b: bigint): Numeric {
  switch (op) {
    case Op.Add:
      return a + b;
    case Op.Subtract:
      return a - b;
    case Op.Multiply:
      return a * b;
    case Op.Divide:
      return divideIntegers(a, b);
    case Op.Quotient:
      return a / b;
    default: {
      const rest = a % b;
      return op === Op.Modulo && rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
    }
  }
}
