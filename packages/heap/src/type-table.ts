import { checkBoolean, checkChoice, checkOptions, show } from './arguments';
import { type AllocationBuffer, bufferTable } from './collector/contract';
import {
  EXTRA_SHIFT,
  F64_ARRAY,
  HEADER_TAG,
  I32_ARRAY,
  LONG_HEADER_WORDS,
  MAX_BUFFERED_WORDS,
  MAX_SHORT_REFS,
  MAX_TYPES,
  MIN_OBJECT_WORDS,
  REF_ARRAY,
  REFS_SHIFT,
  TYPE_SHIFT,
  U8_ARRAY,
  WIDE_STRUCT,
} from './collector/layout';
import { InvalidArgumentError } from './errors';
import type {
  ArrayType,
  ElementKind,
  Field,
  FieldKind,
  FieldKinds,
  FieldLayout,
  StructType,
  TypeOptions,
} from './types';

const MAX_FIELDS = 4096;
export const FIELD_KINDS: readonly FieldKind[] = ['ref', 'i32', 'f64'];
export const ARRAY_FORMS: Readonly<Record<ElementKind, number>> = {
  ref: REF_ARRAY,
  i32: I32_ARRAY,
  f64: F64_ARRAY,
  u8: U8_ARRAY,
};

/** A struct type with what allocation needs. */
export interface StructInfo extends StructType {
  /** The heap that `alloc` takes it in. An array type has no such field, so one comparison refuses both mistakes. */
  readonly structOf: object;
  readonly header: number;
  /** The second word of a long header, or 0. */
  readonly secondWord: number;
  readonly buffer: AllocationBuffer;
}

/** An array type with what allocation needs. */
export interface ArrayInfo extends ArrayType {
  readonly arrayOf: object;
  readonly header: number;
  /** By half the size in words. */
  readonly buffers: readonly AllocationBuffer[];
}

export type TypeInfo = StructInfo | ArrayInfo;

/** What a type needs from the heap that it is defined in. */
export interface TypeSite {
  readonly heap: object;
  /** By half the size in words. */
  readonly buffers: readonly AllocationBuffer[];
  encodeField(typeId: number, field: FieldLayout): Field;
}

/** The types of one heap: checks each declaration and lays it out. */
export class TypeTable {
  readonly all: TypeInfo[] = [];
  private readonly unbuffered = bufferTable(() => undefined);

  constructor(private readonly extraWords: number) {}

  defineStruct(site: TypeSite, name: string, kinds: FieldKinds, options: TypeOptions = {}): StructInfo {
    checkName('defineStruct', name);
    const declared = checkFields(name, kinds);
    const refs = declared.filter(([, kind]) => kind === 'ref').length;
    const common = this.describe('defineStruct', name, refs > 0, options);
    let shape = layOut(declared, 1, this.extraWords);
    const wide = refs > MAX_SHORT_REFS || shape.sizeWords > MAX_BUFFERED_WORDS;
    if (wide) shape = layOut(declared, LONG_HEADER_WORDS, (this.extraWords + 1) & ~1);
    const { layout, sizeWords } = shape;
    return this.add({
      ...common,
      kind: 'struct',
      fields: Object.freeze(Object.fromEntries(layout.map((f) => [f.name, site.encodeField(common.id, f)]))),
      layout,
      sizeWords,
      structOf: site.heap,
      header:
        (common.id << TYPE_SHIFT) | (wide ? WIDE_STRUCT : (refs << REFS_SHIFT) | sizeWords | HEADER_TAG),
      secondWord: wide ? (sizeWords << 16) | refs : 0,
      buffer: wide || common.pretenure ? this.unbuffered[0] : site.buffers[sizeWords / 2],
    });
  }

  defineArray(site: TypeSite, name: string, kind: ElementKind, options: TypeOptions = {}): ArrayInfo {
    checkName('defineArray', name);
    const common = this.describe('defineArray', name, kind === 'ref', options);
    const elementKind = checkChoice(`The element kind of ${name}`, kind, [...FIELD_KINDS, 'u8']);
    const extraPairs = (this.extraWords + 1) >> 1;
    return this.add({
      ...common,
      kind: 'array',
      elementKind,
      arrayOf: site.heap,
      header: (common.id << TYPE_SHIFT) | (extraPairs << EXTRA_SHIFT) | ARRAY_FORMS[elementKind],
      buffers: common.pretenure ? this.unbuffered : site.buffers,
    });
  }

  private describe(
    call: string,
    name: string,
    hasRefs: boolean,
    options: TypeOptions,
  ): Pick<TypeInfo, 'name' | 'id' | 'pretenure' | 'acyclic'> {
    if (this.all.length > MAX_TYPES) {
      throw new InvalidArgumentError(`Cannot define ${name}: a heap has at most ${MAX_TYPES + 1} types.`);
    }
    const { pretenure = false, acyclic = false } = checkOptions(call, options, ['pretenure', 'acyclic']);
    return {
      name,
      id: this.all.length,
      pretenure: checkBoolean('pretenure', pretenure),
      acyclic: checkBoolean('acyclic', acyclic) || !hasRefs,
    };
  }

  private add<T extends TypeInfo>(type: T): T {
    this.all.push(type);
    return type;
  }
}

function checkName(call: string, name: string): void {
  if (typeof name !== 'string' || name === '') {
    throw new InvalidArgumentError(`${call} takes a name first, not ${show(name)}.`);
  }
}

function checkFields(name: string, kinds: FieldKinds): [string, FieldKind][] {
  if (typeof kinds !== 'object' || kinds === null || Array.isArray(kinds)) {
    throw new InvalidArgumentError(
      `The fields of ${show(name)} must be like { next: 'ref' }, not ${show(kinds)}.`,
    );
  }
  const declared = Object.entries(kinds);
  if (declared.length > MAX_FIELDS) {
    throw new InvalidArgumentError(
      `${show(name)} has ${declared.length} fields, and the limit is ${MAX_FIELDS}.`,
    );
  }
  for (const [field, kind] of declared) checkChoice(`The kind of field ${show(field)}`, kind, FIELD_KINDS);
  return declared;
}

/** References first, then integers, then doubles on an 8-byte boundary. */
function layOut(
  declared: [string, FieldKind][],
  headerWords: number,
  extraWords: number,
): { layout: FieldLayout[]; sizeWords: number } {
  const layout: FieldLayout[] = new Array(declared.length);
  let end = headerWords;
  for (const group of FIELD_KINDS) {
    declared.forEach(([name, kind], index) => {
      if (kind !== group) return;
      if (kind === 'f64') end += end & 1;
      layout[index] = { name, kind, offsetWords: end };
      end += kind === 'f64' ? 2 : 1;
    });
  }
  end += extraWords;
  return { layout, sizeWords: Math.max(MIN_OBJECT_WORDS, end + (end & 1)) };
}
