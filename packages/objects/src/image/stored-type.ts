import { type Definition, memberOf } from '../definitions';
import type { ItemStack } from '../graph/item-stack';
import { isOptional, omittedValue, type Schema } from '../schema';
import { damaged, ImageError } from './format';

/** The parts of a name that say nothing about the items: a cache's limits, and a map's order. */
const SETTINGS = /;\d+ (entries|bytes)|(?<![\p{L}\p{N}_])Ordered(?=Map<)/gu;

/** A type of an image, matched with the schema that it has now. */
export interface StoredType {
  readonly definition: Definition;
  /** The schemas of its items in the image. Those of a collection come round again. */
  readonly items: readonly Schema[];
  readonly isStruct: boolean;
  /** For a struct that has gained fields: those before each stored one, and then those after the last. */
  readonly gained: readonly (readonly Schema[])[] | null;
}

export function storedTypeOf(signature: unknown, known: ReadonlyMap<string, Definition>): StoredType {
  if (typeof signature !== 'string') throw damaged('a type has no signature');
  const definition = definitionOf(signature.split('{', 1)[0], known);
  if (definition === undefined) {
    throw new ImageError(
      `The image holds a ${signature}, which this store does not know. Load it with that schema, or pass that in the schemas option.`,
    );
  }
  const { schema, key, values } = definition;
  const type =
    schema.kind === 'struct'
      ? matchFields(withoutSettings(signature), definition)
      : { definition, items: key === null ? values : [key, ...values], isStruct: false, gained: null };
  if (type !== null && schema.kind !== 'union' && type.isStruct === signature.includes('{')) return type;
  throw new ImageError(
    `The image was saved with ${signature}, but the schema is now ${definition.signature}. A struct may only gain fields that are nullable or 'any'.`,
  );
}

/** Pushes the values of the fields that a struct has gained before one of its stored items. */
export function pushGained(items: ItemStack, { gained }: StoredType, item: number): void {
  if (gained !== null) for (const schema of gained[item]) items.pushStored(omittedValue(schema));
}

export function withoutSettings(text: string): string {
  return text.replace(SETTINGS, '');
}

function definitionOf(name: string, known: ReadonlyMap<string, Definition>): Definition | undefined {
  return (
    known.get(name) ??
    [...known.values()].find(({ schema }) => withoutSettings(schema.name) === withoutSettings(name))
  );
}

/** `null` unless the signature has the struct's fields in their order, but for optional ones. */
function matchFields(signature: string, definition: Definition): StoredType | null {
  const { schema, fieldNames, values } = definition;
  const items: Schema[] = [];
  const gained: Schema[][] = [[]];
  let at = schema.name.length + 1;
  for (const [index, field] of fieldNames.entries()) {
    const member = withoutSettings(memberOf(field, values[index]));
    if (signature.startsWith(member, at) && /[,}]/.test(signature.charAt(at + member.length))) {
      at += member.length + 1;
      items.push(values[index]);
      gained.push([]);
    } else if (isOptional(values[index])) gained[items.length].push(values[index]);
    else return null;
  }
  if (signature.slice(items.length === 0 ? at : at - 1) !== '}') return null;
  return { definition, items, isStruct: true, gained: items.length < values.length ? gained : null };
}
