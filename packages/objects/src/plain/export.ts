import type { Ref } from '@tricolor/heap';
import type { Codec, Raw } from '../codec';
import type { BaseHandle } from '../handle';
import { Numbering } from '../numbering';

/** Copies all that a handle reaches into plain data, breadth first. */
export function exportGraph(root: BaseHandle): object {
  const objects = new Numbering(root);
  const copies = [root.$layout.form.create()];

  function copyOf(codec: Codec | null, raw: Raw): unknown {
    if (codec === null) return undefined;
    const layout = codec.layoutIn(raw);
    if (layout === null) return codec.primitiveIn(raw);
    const number = objects.add(raw as Ref, layout);
    copies[number] ??= layout.form.create();
    return copies[number];
  }

  objects.forEach((obj, layout, number) => {
    layout.forEachItem(obj, (key, value, index) => {
      layout.form.put(copies[number], copyOf(layout.keys, key), copyOf(layout.valuesAt(index), value), index);
    });
  });
  return copies[0];
}
