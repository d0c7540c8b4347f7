import { NULL } from '@tricolor/heap';
import { IntList } from '@tricolor/heap/collector';
import { GraphBuilder } from '../graph/graph-builder';
import type { ItemStack } from '../graph/item-stack';
import { RefList } from '../graph/ref-list';
import type { Layout } from '../layouts/layout';
import { FALSE, TRUE, UNDEFINED } from '../values/immediates';
import type { Checker } from './checker';
import { KEY_RING, Tag } from './format';
import type { Reader } from './reader';
import { pushGained } from './stored-type';

/** By tag. */
const CONSTANTS = [NULL, UNDEFINED, FALSE, TRUE];

/** Builds the objects of an image of version 2, from blocks that a checker has passed. It leaves the root as the newest item. */
export class Assembler {
  private readonly builder: GraphBuilder;
  private readonly keys: RefList;
  private readonly keyHashes = new IntList();
  private keyCount = 0;
  private readonly layouts: Layout[] = [];
  /** The innermost open object: its type or -1 for none, its number, its next item and its count of items. */
  private type = -1;
  private number = 0;
  private item = 0;
  private count = 1;
  private readonly outer = new IntList();

  /** With `isWhole`, the checker has seen all blocks, and so knows which objects are referred to again. */
  constructor(
    private readonly items: ItemStack,
    private readonly checker: Checker,
    private readonly isWhole: boolean,
  ) {
    this.keys = new RefList(items);
    this.builder = new GraphBuilder(items);
  }

  build(reader: Reader): void {
    for (const { definition } of this.checker.types.slice(this.layouts.length))
      this.layouts.push(this.items.runtime.layoutNamed(definition.schema.name));
    while (reader.remaining > 0) {
      const tag = reader.byte();
      if (tag === Tag.type) reader.skipString(reader.byte());
      else if (tag === Tag.weakEntry) this.reopen(reader.count(), 2);
      else if (tag === Tag.items) this.reopen(reader.count(), reader.count());
      else this.pushItem(reader, tag);
      while (this.item === this.count && this.type >= 0) this.close();
    }
  }

  private pushItem(reader: Reader, tag: number): void {
    const { items, type } = this;
    const item = this.item++;
    if (tag === Tag.key) {
      const number = reader.count();
      items.push(this.keys.get(number));
      items.numbers[items.top - 1] = this.keyHashes.at(number);
      return;
    }
    if (type >= 0) {
      pushGained(items, this.checker.types[type], item);
      if ((item & 1) === 0) this.builder.relieve(this.layouts[type], this.number);
    }
    if (tag === Tag.latin1 || tag === Tag.utf16) {
      if ((item & 1) === 0 && type >= 0 && this.layouts[type].hasNames) items.pushKey(reader.string(tag));
      else items.pushText(reader.string(tag));
    } else if (tag === Tag.open || tag === Tag.putOff) this.open(reader, tag);
    else if (tag === Tag.integer || tag === Tag.double) items.pushNumber(reader.number(tag));
    else if (tag < CONSTANTS.length) items.push(CONSTANTS[tag]);
    else if (tag === Tag.newKey) this.pushNewKey(reader);
    else if (tag === Tag.object) this.pushAgain(reader.count());
    else items.pushStored(reader.primitive(tag));
  }

  private open(reader: Reader, tag: number): void {
    const { builder } = this;
    // The checker has matched the image's number for the type with one of its own.
    reader.count();
    const type = this.checker.typeOf(builder.count);
    if (tag === Tag.open) this.descend(type, builder.open(), reader.count());
    else builder.putOff(this.layouts[type]);
  }

  private pushNewKey(reader: Reader): void {
    const { items, keys, keyHashes } = this;
    const number = this.keyCount++ % KEY_RING;
    if (number === keys.length) keyHashes.push(keys.extend());
    items.pushKey(reader.string(reader.byte()));
    keys.set(number, items.raw(items.top - 1));
    keyHashes.set(number, items.numbers[items.top - 1]);
  }

  private pushAgain(number: number): void {
    this.builder.pushAgain(this.layouts[this.checker.typeOf(number)], number);
  }

  private reopen(number: number, count: number): void {
    const type = this.checker.typeOf(number);
    this.descend(type, this.builder.reopen(this.layouts[type], number), count);
  }

  private descend(type: number, number: number, count: number): void {
    const { outer } = this;
    outer.push(this.type);
    outer.push(this.number);
    outer.push(this.item);
    outer.push(this.count);
    this.type = type;
    this.number = number;
    this.item = 0;
    this.count = count;
  }

  private close(): void {
    const { items, outer, checker, type, number } = this;
    pushGained(items, checker.types[type], this.count);
    this.builder.close(this.layouts[type], number, number >= 0 && (!this.isWhole || checker.recurs(number)));
    this.count = outer.pop();
    this.item = outer.pop();
    this.number = outer.pop();
    this.type = outer.pop();
  }
}
