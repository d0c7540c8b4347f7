import type { Ref } from '@tricolor/heap';
import type { Runtime } from '../runtime';
import { UNBOXED } from '../values/immediates';
import type { ItemStack } from './item-stack';
import { Step, walk } from './walker';

const OBJECT_BYTES = 16;
const SLOT_BYTES = 4;
/** What a double takes beyond a slot. */
const DOUBLE_BYTES = 8;
/** What a hash table takes for its own fields, and for each item beyond its slot. */
const TABLE_BYTES = { fixed: 96, item: 8 };

/**
 * About the bytes that some items take, with all that they reach. It is the same under every collector, and counts
 * a shared string each time. It stops counting once it has passed `limit`.
 */
export function weighItems(items: ItemStack, first: number, count: number, limit: number): number {
  const { runtime } = items;
  const raws = Array.from({ length: count }, (_, i) => items.raw(first + i));
  if (raws.every((raw) => runtime.layoutIn(raw) === null))
    return raws.reduce((sum, raw) => sum + leafBytes(runtime, raw), 0);
  return walk(
    runtime,
    false,
    (sink) => {
      for (const raw of raws) sink.push(raw);
    },
    (walker) => {
      let bytes = 0;
      for (let step = walker.next(); step !== Step.end && bytes <= limit; step = walker.next()) {
        if (step === Step.leaf)
          bytes += walker.parent?.hasNames && walker.item % 2 === 0 ? 0 : leafBytes(runtime, walker.raw);
        else if (step === Step.open || step === Step.reopen) {
          const { layout, count } = walker;
          const isTable = 'seed' in layout.type.fields;
          bytes +=
            OBJECT_BYTES + SLOT_BYTES * count + (isTable ? TABLE_BYTES.fixed + TABLE_BYTES.item * count : 0);
        }
      }
      return bytes;
    },
  );
}

function leafBytes({ primitives }: Runtime, raw: Ref): number {
  return raw === UNBOXED ? DOUBLE_BYTES : primitives.sizeOf(raw);
}
