/* Reads images of version 1, which list all objects first, and then the items of each. */
import type { Definition } from '../definitions';
import { describe } from '../describe';
import type { ItemStack } from '../graph/item-stack';
import { RefList } from '../graph/ref-list';
import { admits, nameOf, type Schema, takes } from '../schema';
import { viewOf } from '../values/leaves';
import type { Packed } from '../values/packed';
import { crc32 } from './checksum';
import { damaged, HEADER_BYTES, ImageError, truncated, WORD_BYTES } from './format';
import { Reader } from './reader';
import { pushGained, type StoredType, storedTypeOf } from './stored-type';

export class Version1 {
  private readonly reader: Reader;
  private readonly types: StoredType[];
  /** For each object, an index into `types`. */
  private readonly typeNumbers: Int32Array;

  /** Checks the whole image against the schemas, with no heap in sight. */
  constructor(image: Uint8Array, root: Schema, known: ReadonlyMap<string, Definition>, text: Packed) {
    const reader = new Reader(bodyOf(image), text);
    this.reader = reader;
    this.types = Array.from({ length: reader.listLength() }, () => storedTypeOf(reader.primitive(), known));
    this.typeNumbers = new Int32Array(reader.listLength());
    for (let number = 0; number < this.typeNumbers.length; number++) {
      const type = reader.count();
      if (type >= this.types.length)
        throw damaged(`object ${number} has type ${type} of ${this.types.length}`);
      this.typeNumbers[number] = type;
    }
    const rootPosition = reader.position;
    const found = this.misfit(root, false);
    if (found !== null) throw new ImageError(`The image holds ${found}, not ${nameOf(root)}.`);
    for (const type of this.typeNumbers) this.checkItems(this.types[type]);
    if (reader.remaining > 0) throw damaged(`${reader.remaining} bytes follow its last object`);
    reader.position = rootPosition;
  }

  /** Leaves the root as the newest item. */
  build(items: ItemStack): void {
    const { reader, types, typeNumbers } = this;
    const layouts = types.map(({ definition }) => items.runtime.layoutNamed(definition.schema.name));
    const objects = new RefList(items);
    for (const type of typeNumbers) {
      const number = objects.extend();
      objects.set(number, layouts[type].allocate());
    }
    const pushValue = (isName: boolean): void => {
      const number = reader.object();
      if (number >= 0) items.push(objects.get(number));
      else if (isName) items.pushKey(items.text.set(reader.primitive() as string));
      else items.pushStored(reader.primitive());
    };
    pushValue(false);
    typeNumbers.forEach((typeNumber, number) => {
      const [type, layout] = [types[typeNumber], layouts[typeNumber]];
      const at = items.top;
      items.push(objects.get(number));
      const count = reader.count() * (layout.isPaired ? 2 : 1);
      for (let item = 0; item < count; item++) {
        if (item % 2 === 0) items.relieve(layout, at);
        pushGained(items, type, item);
        pushValue(layout.hasNames && item % 2 === 0);
      }
      pushGained(items, type, count);
      layout.fill(items, at);
      items.dropTo(at);
    });
  }

  private checkItems({ definition, items, isStruct }: StoredType): void {
    const { name, kind } = definition.schema;
    const count = this.reader.listLength();
    if (isStruct && count !== items.length) throw damaged(`a ${name} has ${count} fields`);
    const width = isStruct ? 1 : items.length;
    for (let item = 0; item < count * width; item++) {
      const wrong = this.misfit(items[item % items.length], kind === 'weakMap' && item % 2 === 0);
      if (wrong !== null) throw damaged(`item ${Math.floor(item / width)} of a ${name} cannot be ${wrong}`);
    }
  }

  /** Reads a value, and says what it is if it does not fit. */
  private misfit(schema: Schema, objectsOnly: boolean): string | null {
    const { reader, typeNumbers } = this;
    const number = reader.object();
    if (number < 0) {
      const value = reader.primitive();
      return !objectsOnly && admits(schema, value) ? null : describe(value);
    }
    if (number >= typeNumbers.length) throw damaged(`it refers to object ${number} of ${typeNumbers.length}`);
    const actual = this.types[typeNumbers[number]].definition.schema;
    return takes(schema, actual) ? null : `a ${actual.name}`;
  }
}

/** Checks the length and the checksum. */
function bodyOf(image: Uint8Array): Uint8Array {
  if (image.length < HEADER_BYTES + 2 * WORD_BYTES)
    throw truncated(`its ${image.length} bytes do not hold a header and a checksum`);
  const view = viewOf(image);
  const length = view.getUint32(HEADER_BYTES, true);
  const sizes = `it has ${image.length} bytes, and its header says ${length}`;
  if (length !== image.length)
    throw length > image.length ? truncated(sizes) : new ImageError(`The image is too long: ${sizes}.`);
  if (view.getUint32(length - WORD_BYTES, true) !== crc32(image.subarray(0, -WORD_BYTES), 0))
    throw damaged('its checksum does not match');
  return image.subarray(HEADER_BYTES + WORD_BYTES, -WORD_BYTES);
}
