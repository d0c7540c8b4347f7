import type { Ref } from '@tricolor/heap';
import type { Codec, Raw } from '../codec';
import { BaseHandle } from '../handle';
import type { ItemVisitor, Layout } from '../layouts/layout';
import { Numbering } from '../numbering';
import type { Primitive } from '../primitives';
import { Writer } from './writer';

/** An image of a primitive, or of all that a handle reaches. It allocates nothing in the heap. */
export function saveImage(root: unknown): Uint8Array {
  const objects = reachableFrom(root instanceof BaseHandle ? root : null);
  const writer = new Writer();
  const types = new Map([...new Set(objects.layouts)].map((layout, number) => [layout, number]));
  writer.count(types.size);
  for (const { definition } of types.keys()) writer.primitive(definition.signature);
  writer.count(objects.layouts.length);
  for (const layout of objects.layouts) writer.count(types.get(layout) as number);
  if (root instanceof BaseHandle) writer.object(0);
  else writer.primitive(root as Primitive);

  function write(codec: Codec, raw: Raw): void {
    if (codec.layoutIn(raw) === null) writer.primitive(codec.primitiveIn(raw));
    else writer.object(objects.numberOf(raw as Ref));
  }

  objects.forEach((obj, layout) => {
    const forEachSaved = (visit: ItemVisitor): void =>
      layout.forEachItem(obj, (key, value, index) => {
        if (!isWeak(layout) || objects.numberOf(key as Ref) >= 0) visit(key, value, index);
      });
    let count = 0;
    forEachSaved(() => count++);
    writer.count(count);
    forEachSaved((key, value, index) => {
      if (layout.keys !== null) write(layout.keys, key);
      write(layout.valuesAt(index), value);
    });
  });
  return writer.finish();
}

/** As in a collection, a weak map's value is reached only once its key is. */
function reachableFrom(root: BaseHandle | null): Numbering {
  const objects = new Numbering(root);
  const waitingFor = new Map<Raw, [Codec, Raw][]>();

  function reach(codec: Codec | null, raw: Raw): void {
    const layout = codec?.layoutIn(raw);
    if (layout) objects.add(raw as Ref, layout);
  }

  objects.forEach((obj, layout) => {
    for (const [codec, raw] of waitingFor.get(obj) ?? []) reach(codec, raw);
    layout.forEachItem(obj, (key, value, index) => {
      if (isWeak(layout) && objects.numberOf(key as Ref) < 0) {
        const waiting = waitingFor.get(key) ?? [];
        waiting.push([layout.valuesAt(index), value]);
        waitingFor.set(key, waiting);
      } else {
        reach(layout.keys, key);
        reach(layout.valuesAt(index), value);
      }
    });
  });
  return objects;
}

function isWeak(layout: Layout): boolean {
  return layout.definition.schema.kind === 'weakMap';
}
