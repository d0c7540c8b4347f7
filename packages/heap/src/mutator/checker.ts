import { show } from '../arguments';
import { AddressMap } from '../collector/address-map';
import { Bitmap } from '../collector/bitmap';
import { FIXED } from '../collector/layout';
import type { Engine } from '../engine';
import { InvalidReferenceError, StaleReferenceError, TypeMismatchError } from '../errors';
import { FIELD_KINDS } from '../type-table';
import type { Field, FieldKind, FieldLayout } from '../types';
import { isRef, type Ref } from '../values';
import { refuseObject, typeOfObject } from './refusals';

const KIND_SHIFT = 14;
const OWNER_SHIFT = 16;
const OFFSET_MASK = (1 << KIND_SHIFT) - 1;

/** In a checked heap a field carries its type and kind beside its offset. */
export function checkedField(typeId: number, { kind, offsetWords }: FieldLayout): Field {
  return ((typeId << OWNER_SHIFT) | (FIELD_KINDS.indexOf(kind) << KIND_SHIFT) | offsetWords) as Field;
}

/**
 * Enforces the rooting rule to the letter, so a mistake shows at once and under every collector: a reference
 * is good only if the heap has handed it out since the last call that may collect, or if it cannot move.
 */
export class Checker {
  private readonly fresh = new AddressMap();
  /** Every address that was ever handed out. It tells a stale reference from an invented one. */
  private readonly issued: Bitmap;
  private lastCall = '';

  constructor(private readonly engine: Engine) {
    this.issued = Bitmap.external(engine.memory.maxBytes / 8);
  }

  /** Notes that the program has been given a value. */
  give(value: Ref): void {
    if (!isRef(value)) return;
    this.fresh.set(value, 1);
    this.issued.set(value >> 1);
  }

  /** Checks a value that is about to be stored. */
  value(value: Ref): void {
    if (typeof value !== 'number' || (value | 0) !== value) {
      throw new InvalidReferenceError(`${show(value)} is neither a reference, NULL nor an immediate.`);
    }
    if (isRef(value)) this.object(value);
  }

  /** Checks a value that is about to be used as an object. */
  object(obj: Ref): void {
    const { memory, roots } = this.engine;
    if (typeof obj !== 'number' || !isRef(obj) || (obj | 0) !== obj) refuseObject(obj);
    if (this.fresh.get(obj) !== 0) return;
    if (obj < 0 || obj >= memory.words.length || !this.issued.has(obj >> 1)) refuseObject(obj);
    if (!roots.isPinned(obj) && !((memory.words[obj] & FIXED) !== 0 && this.engine.findObject(obj) === obj)) {
      throw new StaleReferenceError(
        `Reference ${obj} is stale: it dates from before the last ${this.lastCall}(), which may move or free ` +
          'objects. Keep it in a root or on the shadow stack, and read it again after that call.',
      );
    }
    this.give(obj);
  }

  /** Checks an access to a field, and returns its offset. */
  field(obj: Ref, field: Field, kind: FieldKind): number {
    this.object(obj);
    const type = typeOfObject(this.engine, obj);
    const owner = this.engine.types[field >> OWNER_SHIFT];
    const declared =
      owner?.kind === 'struct'
        ? owner.layout.find((each) => checkedField(owner.id, each) === field)
        : undefined;
    if (declared === undefined) {
      throw new TypeMismatchError(`${show(field)} is not a field of ${type.name}. Take one from its fields.`);
    }
    const name = `${owner.name}.${declared.name}`;
    if (owner !== type) throw new TypeMismatchError(`The field ${name} was used on a ${type.name}.`);
    if (declared.kind !== kind)
      throw new TypeMismatchError(`The field ${name} is ${declared.kind}, not ${kind}.`);
    return field & OFFSET_MASK;
  }

  /** Runs a call that may collect. Afterwards only what the root providers hold is fresh. */
  around<T>(call: string, run: () => T): T {
    const { engine } = this;
    const { providers } = engine.roots;
    engine.enter();
    engine.openRoots();
    for (const slots of providers.slotsOf('exact'))
      for (const value of slots) this.value((value ?? 0) as Ref);
    try {
      return run();
    } finally {
      this.lastCall = call;
      this.fresh.clear();
      engine.openRoots();
      for (const slots of providers.slotsOf('exact'))
        for (const value of slots) this.give((value | 0) as Ref);
      if (providers.slotsOf('ambiguous').length > 0) for (const obj of engine.roots.pinned()) this.give(obj);
    }
  }
}
