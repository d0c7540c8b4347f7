import type { Scope } from '../compiler/scope';
import { type Position, SchemeSyntaxError } from '../errors';

/** An exact integer is a `bigint`, and an inexact real is a `number`. */
export type Numeric = bigint | number;

/** Source code, outside the heap. A `string` is a symbol, an array is a vector, and `null` is the empty list. */
export type Datum = Identifier | Numeric | boolean | null | Text | Char | Cell | Datum[] | Uint8Array;

export type Identifier = string | Alias;

export class Text {
  constructor(readonly text: string) {}
}

export class Char {
  constructor(readonly code: number) {}
}

export class Cell {
  constructor(
    public head: Datum,
    public tail: Datum,
    readonly position: Position,
  ) {}
}

/** An identifier that one use of a macro introduced. Unless that use binds it, it means `base` in `scope`. */
export class Alias {
  constructor(
    readonly base: Identifier,
    readonly scope: Scope,
  ) {}
}

export function isIdentifier(datum: Datum | undefined): datum is Identifier {
  return typeof datum === 'string' || datum instanceof Alias;
}

export function nameOf(identifier: Identifier): string {
  return typeof identifier === 'string' ? identifier : nameOf(identifier.base);
}

export function listOf(items: readonly Datum[], position: Position, tail: Datum = null): Datum {
  return items.reduceRight((rest, item) => new Cell(item, rest, position), tail);
}

/** The elements of a list, and what ends it. Anything but a pair is an end with no elements. */
export function unlist(datum: Datum): { items: Datum[]; tail: Datum } {
  const items: Datum[] = [];
  let tail = datum;
  let lagging = datum as Cell;
  while (tail instanceof Cell) {
    items.push(tail.head);
    tail = tail.tail;
    if (items.length % 2 === 0) lagging = lagging.tail as Cell;
    if (tail === lagging) throw new SchemeSyntaxError('only a literal may be circular', lagging.position);
  }
  return { items, tail };
}
