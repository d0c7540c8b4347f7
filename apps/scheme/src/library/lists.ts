import { NULL, type Ref } from '@tricolor/heap';
import { refuse } from '../vm/fault';
import { EMPTY, FALSE, fixnum, UNSPECIFIED } from '../vm/values';
import { equal } from './equality';
import { ANY, type Definitions, sizeOf } from './primitive';

export function defineLists(define: Definitions): void {
  const { machine } = define;
  const { heap, store, numbers } = machine;
  const pair = (value: Ref): Ref => (store.isPair(value) ? value : refuse('a pair', value));
  const setCar = (cell: Ref, value: Ref): Ref => {
    heap.setRef(pair(cell), store.carField, value);
    return UNSPECIFIED;
  };

  const drop = (list: Ref, count: Ref): Ref => {
    let rest = list;
    for (let left = sizeOf(count); left > 0; left--) rest = store.cdr(pair(rest));
    return rest;
  };

  /** Copies the pairs of `list`, and ends the copy with `tail`, or else as `list` ends. */
  const copy = (list: Ref, tail: Ref): Ref => {
    const { slots } = store;
    const [rest, first, last, end] = [store.push(list), store.push(NULL), store.push(NULL), store.push(tail)];
    while (store.isPair(store.at(rest))) {
      const cell = heap.alloc(store.Pair);
      heap.setRef(cell, store.carField, store.car(store.at(rest)));
      if (slots[last] === NULL) slots[first] = cell;
      else heap.setRef(store.at(last), store.cdrField, cell);
      slots[last] = cell;
      slots[rest] = store.cdr(store.at(rest));
    }
    const ending = store.at(end) || store.at(rest);
    store.top = rest;
    if (slots[last] === NULL) return ending;
    heap.setRef(store.at(last), store.cdrField, ending);
    return store.at(first);
  };

  define.predicate('pair?', (value) => store.isPair(value));
  define.predicate('null?', (value) => value === EMPTY);
  define.predicate('list?', (value) => store.lengthOf(value) >= 0);
  define.procedure('cons', 2, 2, (car, cdr) => store.cons(car, cdr));
  define.procedure('set-car!', 2, 2, setCar);
  define.procedure('set-cdr!', 2, 2, (cell, value) => {
    heap.setRef(pair(cell), store.cdrField, value);
    return UNSPECIFIED;
  });
  // The binary digits after the leading 1 spell every path of one to four steps.
  for (let bits = 2; bits < 32; bits++) {
    const path = bits.toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'd');
    define.procedure(`c${path}r`, 1, 1, (value) => {
      let part = value;
      for (let i = path.length - 1; i >= 0; i--)
        part = path[i] === 'a' ? store.car(pair(part)) : store.cdr(pair(part));
      return part;
    });
  }

  define.procedure('list', 0, ANY, () => store.listOfSlots(machine.frame, machine.frame + machine.count));
  define.procedure('length', 1, 1, (list) => fixnum(store.properLength(list)));
  define.procedure('list-tail', 2, 2, drop);
  define.procedure('list-ref', 2, 2, (list, index) => store.car(pair(drop(list, index))));
  define.procedure('list-set!', 3, 3, (list, index, value) => setCar(drop(list, index), value));
  define.procedure('list-copy', 1, 1, (list) => copy(list, NULL));
  define.procedure('make-list', 1, 2, (length) => {
    let list = EMPTY;
    for (let left = sizeOf(length); left > 0; left--)
      list = store.cons(machine.argument(1) || UNSPECIFIED, list);
    return list;
  });
  define.procedure('append', 0, ANY, () => {
    let result = machine.count === 0 ? EMPTY : machine.argument(machine.count - 1);
    for (let i = machine.count - 2; i >= 0; i--) {
      store.properLength(machine.argument(i));
      result = copy(machine.argument(i), result);
    }
    return result;
  });
  define.procedure('reverse', 1, 1, (list) => {
    let result = EMPTY;
    const rest = store.push(list);
    for (let left = store.properLength(list); left > 0; left--) {
      result = store.cons(store.car(store.at(rest)), result);
      store.slots[rest] = store.cdr(store.at(rest));
    }
    return result;
  });

  const search = (key: Ref, list: Ref, keyed: boolean, same?: (a: Ref, b: Ref) => boolean): Ref => {
    let rest = list;
    for (; store.isPair(rest); rest = store.cdr(rest)) {
      const found = keyed ? pair(store.car(rest)) : rest;
      const candidate = store.car(found);
      // An immediate equals nothing but itself.
      if (candidate === key || ((key & 1) === 0 && same?.(key, candidate))) return found;
    }
    return rest === EMPTY ? FALSE : refuse('a list', list);
  };
  const eqv = (a: Ref, b: Ref): boolean => numbers.eqv(a, b);
  const alike = (a: Ref, b: Ref): boolean => equal(machine, a, b);
  define.procedure('memq', 2, 2, (key, list) => search(key, list, false));
  define.procedure('memv', 2, 2, (key, list) => search(key, list, false, eqv));
  define.procedure('%member', 2, 2, (key, list) => search(key, list, false, alike));
  define.procedure('assq', 2, 2, (key, list) => search(key, list, true));
  define.procedure('assv', 2, 2, (key, list) => search(key, list, true, eqv));
  define.procedure('%assoc', 2, 2, (key, list) => search(key, list, true, alike));
}
