import type { ArrayType, Ref } from '@tricolor/heap';
import { FEATURES } from '../compiler/libraries';
import { SchemeError, SchemeExit } from '../errors';
import { refuse } from '../vm/fault';
import {
  EMPTY,
  FALSE,
  fixnum,
  fixnumValue,
  hasTag,
  isFixnum,
  Tag,
  TRUE,
  truth,
  UNSPECIFIED,
} from '../vm/values';
import { equal } from './equality';
import { ANY, type Definitions } from './primitive';

/** Equivalence, records, multiple values, and the program's view of its process. */
export function defineControl(define: Definitions, commandLine: readonly string[]): void {
  const { machine } = define;
  const { heap, store, numbers } = machine;
  const isBoolean = (value: Ref): boolean => value === TRUE || value === FALSE;
  const boolean = (value: Ref): Ref => (isBoolean(value) ? value : refuse('a boolean', value));
  const isRecord = (value: Ref, type: Ref): boolean =>
    store.is(value, store.Record) && heap.getRefAt(value, 0) === type;
  const pack = (type: ArrayType<'ref'>): Ref => {
    const array = heap.allocArray(type, machine.count);
    for (let i = 0; i < machine.count; i++) heap.setRefAt(array, i, machine.argument(i));
    return array;
  };
  const listFrom = <T>(items: readonly T[], make: (item: T) => Ref): Ref => {
    const list = store.push(EMPTY);
    for (const item of items.toReversed()) store.slots[list] = store.cons(make(item), store.at(list));
    return store.pop();
  };

  define.procedure('eq?', 2, 2, (a, b) => truth(a === b));
  define.procedure('eqv?', 2, 2, (a, b) => truth(numbers.eqv(a, b)));
  define.procedure('equal?', 2, 2, (a, b) => truth(equal(machine, a, b)));
  define.predicate('not', (value) => value === FALSE);
  define.predicate('boolean?', isBoolean);
  define.chain('boolean=?', (a, b) => boolean(a) === boolean(b));
  define.predicate('procedure?', (value) => hasTag(value, Tag.Primitive) || store.is(value, store.Closure));

  // A record type is a record of type #f, whose one field is its name.
  define.procedure('%record', 1, ANY, () => pack(store.Record));
  define.procedure('%record?', 2, 2, (value, type) => truth(isRecord(value, type)));
  define.procedure('%record-set!', 5, 5, (record, type, index) => {
    if (!isRecord(record, type))
      refuse(
        `a record of type ${store.nameOf(heap.getRefAt(type, 1))}`,
        record,
        store.nameOf(machine.argument(3)),
      );
    heap.setRefAt(record, fixnumValue(index), machine.argument(4));
    return UNSPECIFIED;
  });

  define.procedure('values', 0, ANY, (first) => (machine.count === 1 ? first : pack(store.Values)));
  define.procedure('%values->list', 1, 1, (result) => {
    if (!store.is(result, store.Values)) return store.cons(result, EMPTY);
    let list = EMPTY;
    for (let i = heap.length(result) - 1; i >= 0; i--)
      list = store.cons(heap.getRefAt(machine.argument(0), i), list);
    return list;
  });

  define.procedure('%abort', 1, 1, (message) => {
    throw new SchemeError(store.textOf(message));
  });
  define.procedure('emergency-exit', 0, 1, (status) => {
    throw new SchemeExit(isFixnum(status) ? fixnumValue(status) & 255 : Number(status === FALSE));
  });
  define.procedure('current-second', 0, 0, () =>
    numbers.flonum((performance.timeOrigin + performance.now()) / 1000),
  );
  define.procedure('current-jiffy', 0, 0, () => numbers.integer(Math.round(performance.now() * 1000)));
  define.procedure('jiffies-per-second', 0, 0, () => fixnum(1_000_000));
  define.procedure('features', 0, 0, () => listFrom(FEATURES, (name) => store.symbol(name)));
  define.procedure('command-line', 0, 0, () => listFrom(commandLine, (word) => store.string(word)));
  define.procedure('get-environment-variables', 0, 0, () =>
    listFrom(Object.entries(process.env), ([name, value = '']) => {
      store.push(store.string(name));
      const text = store.string(value);
      return store.cons(store.pop(), text);
    }),
  );
}
