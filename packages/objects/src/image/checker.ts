import { IntList } from '@tricolor/heap/collector';
import type { Definition } from '../definitions';
import { describe } from '../describe';
import { admits, coreOf, dynamic, nameOf, type Schema, takes } from '../schema';
import { damaged, ImageError, KEY_RING, Tag } from './format';
import type { Reader } from './reader';
import { type StoredType, storedTypeOf, withoutSettings } from './stored-type';

const NAME_TAGS = (1 << Tag.newKey) | (1 << Tag.key);
/** Beside the tags in a mask: the slot takes an object of any type, or it takes only numbers that are `'u32'`. */
const ANY_OBJECT = 1 << 20;
const UNSIGNED = 1 << 21;
/** The flags of an object: a later value refers to it, and its items are still to come. */
const RECURS = 1;
const AWAITS_ITEMS = 2;
const TYPE_SHIFT = 2;
/** A value of each tag. */
const SAMPLES = [null, undefined, false, true, 0, 0.5, '', '', 0n];
/** The leaves that are stored as another. */
const STORED_TAGS: Readonly<Record<string, number>> = {
  u32: (1 << Tag.integer) | (1 << Tag.double) | UNSIGNED,
  date: (1 << Tag.integer) | (1 << Tag.double),
  bytes: 1 << Tag.latin1,
};

/** The root, or an object whose items are being read. */
interface Holder {
  readonly name: string | null;
  readonly items: readonly Schema[];
  /** For each of `items`, a bit for each tag that it takes. */
  readonly masks: Int32Array;
}

/** Checks the blocks of an image of version 2 against the schemas, with no heap in sight. What it passes is safe to build. */
export class Checker {
  readonly types: StoredType[] = [];
  /** By a type's number in the image: its index in `types`. Those include the same collections with other settings. */
  private readonly declared: number[] = [];
  /** By object: its index in `types`, above the two flags. */
  private readonly objects = new IntList();
  /** That of the root, and then one for each type. */
  private readonly holders: Holder[];
  /** The innermost open object: its index in `holders`, its next item and its count of items. */
  private holder = 0;
  private item = 0;
  private count = 1;
  private readonly outer: number[] = [];
  private keyCount = 0;
  private awaitingItems = 0;

  constructor(
    root: Schema,
    private readonly known: ReadonlyMap<string, Definition>,
  ) {
    this.holders = [{ name: null, items: [root], masks: Int32Array.of(maskOf(root)) }];
  }

  /** An object's index in `types`. */
  typeOf(number: number): number {
    return this.objects.at(number) >> TYPE_SHIFT;
  }

  /** Whether a value that has been checked refers to an object again. */
  recurs(number: number): boolean {
    return (this.objects.at(number) & RECURS) !== 0;
  }

  check(reader: Reader): void {
    while (reader.remaining > 0) {
      const tag = reader.byte();
      if (tag === Tag.type) this.declared.push(this.addType(storedTypeOf(reader.primitive(), this.known)));
      else if (this.item < this.count) this.checkItem(reader, tag);
      else if (tag === Tag.weakEntry) this.checkWeakEntry(reader.count());
      else if (tag === Tag.items) this.checkLateItems(reader.count(), reader.count());
      else throw damaged(`${reader.remaining + 1} bytes follow its last object`);
      while (this.item === this.count && this.outer.length > 0) {
        this.count = this.outer.pop() as number;
        this.item = this.outer.pop() as number;
        this.holder = this.outer.pop() as number;
      }
    }
  }

  finish(): void {
    if (this.item < this.count || this.awaitingItems > 0) throw damaged('it ends before its last value');
  }

  private checkItem(reader: Reader, tag: number): void {
    const { masks } = this.holders[this.holder];
    const slot = this.item < masks.length ? this.item : this.item & (masks.length - 1);
    const mask = masks[slot];
    if (tag === Tag.open || tag === Tag.object || tag === Tag.putOff) {
      const type = tag === Tag.object ? this.referTo(reader.count()) : this.typeFor(reader.count(), slot);
      const actual = this.types[type].definition.schema;
      if ((mask & ANY_OBJECT) === 0 && !takes(this.holders[this.holder].items[slot], actual))
        this.refuse(`a ${actual.name}`);
      this.item++;
      if (tag !== Tag.object)
        this.objects.push((type << TYPE_SHIFT) | (tag === Tag.putOff ? AWAITS_ITEMS : 0));
      if (tag === Tag.open) this.open(type, reader.count());
      else if (tag === Tag.putOff) this.awaitingItems++;
      return;
    }
    if (tag > Tag.key) throw damaged(`a value has the unknown tag ${tag}`);
    if ((mask & (1 << tag)) === 0) this.refuse(tag > Tag.object ? 'a key' : describe(reader.primitive(tag)));
    if (tag === Tag.latin1 || tag === Tag.utf16) reader.skipString(tag);
    else if (tag === Tag.key) {
      if (reader.count() >= this.keyCount) throw damaged('it refers to a key that it has not listed');
    } else if (tag === Tag.newKey) this.checkNewKey(reader);
    else if (tag === Tag.integer || tag === Tag.double) {
      const value = reader.number(tag);
      if ((mask & UNSIGNED) !== 0 && value >>> 0 !== value) this.refuse(String(value));
    } else if (tag === Tag.bigint) reader.primitive(tag);
    this.item++;
  }

  private checkNewKey(reader: Reader): void {
    const tag = reader.byte();
    if (tag !== Tag.latin1 && tag !== Tag.utf16) throw damaged('a key is not a string');
    reader.skipString(tag);
    this.keyCount = Math.min(this.keyCount + 1, KEY_RING);
  }

  private checkLateItems(number: number, count: number): void {
    const { objects } = this;
    const type = this.referTo(number);
    if ((objects.at(number) & AWAITS_ITEMS) === 0) throw damaged(`object ${number} has its items twice`);
    objects.set(number, objects.at(number) & ~AWAITS_ITEMS);
    this.awaitingItems--;
    this.open(type, count);
  }

  private checkWeakEntry(number: number): void {
    const type = this.referTo(number);
    if (this.types[type].definition.schema.kind !== 'weakMap')
      throw damaged(`object ${number} is no weak map`);
    this.descend(type, 2);
  }

  /** The type of a new object. A collection takes the settings that its slot has now. */
  private typeFor(number: number, slot: number): number {
    const { declared, types } = this;
    if (number >= declared.length) throw damaged(`an object has type ${number} of ${declared.length}`);
    const { name } = types[declared[number]].definition.schema;
    const wanted = coreOf(this.holders[this.holder].items[slot]);
    if (
      typeof wanted === 'string' ||
      wanted.name === name ||
      !('value' in wanted) ||
      withoutSettings(wanted.name) !== withoutSettings(name)
    )
      return declared[number];
    const index = types.findIndex(({ definition }) => definition.schema.name === wanted.name);
    return index >= 0 ? index : this.addType(storedTypeOf(wanted.name, this.known));
  }

  /** Returns the object's type. */
  private referTo(number: number): number {
    const { objects } = this;
    if (number >= objects.length) throw damaged(`it refers to object ${number} of ${objects.length}`);
    objects.set(number, objects.at(number) | RECURS);
    return this.typeOf(number);
  }

  private open(type: number, count: number): void {
    const { definition, items, isStruct } = this.types[type];
    if (count >= 2 ** 31 || (isStruct ? count !== items.length : (count & (items.length - 1)) !== 0))
      throw damaged(`a ${definition.schema.name} has ${count} items`);

    this.descend(type, count);
  }

  private descend(type: number, count: number): void {
    this.outer.push(this.holder, this.item, this.count);
    this.holder = type + 1;
    this.item = 0;
    this.count = count;
  }

  /** Returns its index. */
  private addType(type: StoredType): number {
    const { name, kind } = type.definition.schema;
    const masks = Int32Array.from(type.items, maskOf);
    if (kind === 'weakMap') masks[0] &= ANY_OBJECT;
    if (name === dynamic.object.name) masks[0] |= NAME_TAGS;
    this.holders.push({ name, items: type.items, masks });
    return this.types.push(type) - 1;
  }

  private refuse(found: string): never {
    const { name, items } = this.holders[this.holder];
    if (name === null) throw new ImageError(`The image holds ${found}, not ${nameOf(items[0])}.`);
    throw damaged(`item ${this.item} of a ${name} cannot be ${found}`);
  }
}

function maskOf(schema: Schema): number {
  const core = coreOf(schema);
  const own = core === 'any' ? ANY_OBJECT : typeof core === 'string' ? (STORED_TAGS[core] ?? 0) : 0;
  return SAMPLES.reduce(
    (mask: number, sample, tag) => (admits(schema, sample) ? mask | (1 << tag) : mask),
    own,
  );
}
