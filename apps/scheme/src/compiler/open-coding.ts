import type { Datum } from '../syntax/datum';
import { Op } from '../vm/instructions';
import { type Call, conditional, constant, type Tree } from './tree';

/** One instruction that does the work of a call of a primitive. */
export interface Instruction {
  kind: 'instruction';
  op: Op;
  role: 'value' | 'effect' | 'test';
  operands: Tree[];
  /** The instruction takes its two operands in the other order. */
  swapped?: boolean;
}

type Rule = [op: Op, role: Instruction['role'], count: number, implied?: Datum];

const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    cons: [Op.Cons, 'value', 2],
    car: [Op.Car, 'value', 1],
    cdr: [Op.Cdr, 'value', 1],
    'vector-length': [Op.VectorLength, 'value', 1],
    'vector-ref': [Op.VectorRef, 'value', 2],
    '+': [Op.Add, 'value', 2],
    '-': [Op.Subtract, 'value', 2],
    '*': [Op.Multiply, 'value', 2],
    '/': [Op.Divide, 'value', 2],
    quotient: [Op.Quotient, 'value', 2],
    remainder: [Op.Remainder, 'value', 2],
    modulo: [Op.Modulo, 'value', 2],
    'set-car!': [Op.SetCar, 'effect', 2],
    'set-cdr!': [Op.SetCdr, 'effect', 2],
    'vector-set!': [Op.VectorSet, 'effect', 3],
    'pair?': [Op.IfPair, 'test', 1],
    'null?': [Op.IfEq, 'test', 1, null],
    'eq?': [Op.IfEq, 'test', 2],
    'eqv?': [Op.IfEqv, 'test', 2],
    'zero?': [Op.IfEqual, 'test', 1, 0n],
    'negative?': [Op.IfLess, 'test', 1, 0n],
    'positive?': [Op.IfLess, 'test', 1, 0n],
    '=': [Op.IfEqual, 'test', 2],
    '<': [Op.IfLess, 'test', 2],
    '>': [Op.IfLess, 'test', 2],
    '<=': [Op.IfAtMost, 'test', 2],
    '>=': [Op.IfAtMost, 'test', 2],
    // These are no procedures: they exist only here, for the prelude and for records.
    '%record-ref': [Op.RecordRef, 'value', 4],
    '%capture': [Op.Capture, 'value', 0],
    '%resume': [Op.Resume, 'effect', 2],
    '%apply': [Op.Apply, 'effect', 2],
  }),
);
const SWAPPED = ['>', '>=', 'positive?'];

export const INTRINSICS = [...RULES.keys()].filter((name) => name.startsWith('%'));

/** Something cheaper that means the same as a call, if its operator is a primitive that the program leaves alone. */
export function openCode({ operator, operands }: Call): Instruction | Tree | undefined {
  if (operator.kind !== 'global' || !operator.global.origin.primitive) return undefined;
  const { name } = operator.global.origin;
  const count = operands.length;
  if (name === 'not' && count === 1) return conditional(operands[0], constant(false), constant(true));
  if (/^[-+*/]$/.test(name) && count > 2) {
    return operands.reduce((left, right) => ({ kind: 'call', operator, operands: [left, right] }));
  }
  const [op, role, wanted, implied] = RULES.get(name) ?? [];
  if (op === undefined || role === undefined || count !== wanted) return undefined;
  const all = implied === undefined ? operands : [...operands, constant(implied)];
  return { kind: 'instruction', op, role, operands: all, swapped: SWAPPED.includes(name) };
}

/** For a call of `cadr` or its kin, the instructions in the order in which they apply. */
export function accessPath({ operator, operands }: Call): Op[] | undefined {
  if (operator.kind !== 'global' || !operator.global.origin.primitive || operands.length !== 1)
    return undefined;
  const path = /^c([ad]{2,4})r$/.exec(operator.global.origin.name)?.[1];
  return path === undefined
    ? undefined
    : [...path].reverse().map((letter) => (letter === 'a' ? Op.Car : Op.Cdr));
}
