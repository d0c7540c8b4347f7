import { NULL, type Ref } from '@tricolor/heap';
import type { Codec } from '../codec';
import { BaseHandle } from '../handle';
import type { Layout } from '../layouts/layout';
import { isPrimitive } from '../primitives';

/**
 * Copies plain data into the heap, breadth first. Each object gets an empty copy when it is first met, which
 * waits on the shadow stack for its items. Nothing else refers to the copies, so a failure leaves only garbage.
 */
export function importGraph(rootLayout: Layout, root: object): Ref {
  const { heap, handles } = rootLayout;
  const queue: { layout: Layout; source: object; slot: number }[] = [];
  const slotsByLayout = new Map<Layout, Map<object, number>>();
  let pushed = 0;

  function copyOf(layout: Layout, source: object): number {
    const slots = slotsByLayout.get(layout) ?? new Map<object, number>();
    let slot = slots.get(source);
    if (slot === undefined) {
      slot = heap.push(NULL);
      pushed++;
      heap.setLocal(slot, layout.allocate());
      slotsByLayout.set(layout, slots.set(source, slot));
      queue.push({ layout, source, slot });
    }
    return slot;
  }

  function resolve(codec: Codec | null, value: unknown): unknown {
    if (codec === null || isPrimitive(value) || value instanceof BaseHandle) return value;
    const layout = codec.layoutFor(value as object);
    return layout.wrap(heap.local(copyOf(layout, value as object)));
  }

  function fill(layout: Layout, source: object, slot: number): void {
    const target = layout.wrap(heap.local(slot));
    const keys = layout.form.keysOf?.(source);
    const values = layout.form.valuesOf(source);
    for (let index = 0; index < values.length; index++) {
      handles.scoped(() => {
        const key = resolve(layout.keys, keys?.[index]);
        layout.put(target, key, resolve(layout.valuesAt(index), values[index]), index);
      });
    }
  }

  try {
    const rootSlot = copyOf(rootLayout, root);
    for (const { layout, source, slot } of queue) handles.scoped(() => fill(layout, source, slot));
    return heap.local(rootSlot);
  } finally {
    heap.pop(pushed);
  }
}
