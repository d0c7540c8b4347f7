declare const fieldKind: unique symbol;

export type FieldKind = 'ref' | 'i32' | 'f64';
export type ElementKind = FieldKind | 'u8';
/** A struct's declaration: the kind of each field, by name. */
export type FieldKinds = Readonly<Record<string, FieldKind>>;

/** Names a field to the accessors. Its numeric value is private; `StructType.layout` has the offsets. */
export type Field<K extends FieldKind = FieldKind> = number & { readonly [fieldKind]: K };

/** Where a field lies in its struct. */
export interface FieldLayout {
  readonly name: string;
  readonly kind: FieldKind;
  readonly offsetWords: number;
}

/** Advice to the collector. Wrong advice costs time or space, and never loses an object. */
export interface TypeOptions {
  /** Objects of this type live long, so a generational collector allocates them old. */
  pretenure?: boolean;
  /** Objects of this type are never part of a cycle. True by itself for a type without references. */
  acyclic?: boolean;
}

interface NamedType extends Readonly<Required<TypeOptions>> {
  readonly name: string;
  /** The type's index in its heap. */
  readonly id: number;
}

export interface StructType<F extends FieldKinds = FieldKinds> extends NamedType {
  readonly kind: 'struct';
  readonly fields: { readonly [Name in keyof F]: Field<F[Name]> };
  /** The fields in the order of their declaration. */
  readonly layout: readonly FieldLayout[];
  /** The size of each object, with its header. */
  readonly sizeWords: number;
}

export interface ArrayType<K extends ElementKind = ElementKind> extends NamedType {
  readonly kind: 'array';
  readonly elementKind: K;
}

export type HeapType = StructType | ArrayType;
