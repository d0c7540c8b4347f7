import { InvalidArgumentError, NULL } from '@tricolor/heap';
import { newDefinitions } from '../definitions';
import { describe } from '../describe';
import type { Runtime } from '../runtime';
import type { Schema } from '../schema';
import { checkBody } from './check';
import { unseal } from './format';
import { Reader } from './reader';

/**
 * Copies an image into the heap, and returns its root value. Maps are built anew, because identity hashes do not
 * carry over from one heap to another.
 */
export function loadImage(runtime: Runtime, image: Uint8Array, schema: Schema): unknown {
  if (image?.[Symbol.toStringTag] !== 'Uint8Array') {
    throw new InvalidArgumentError(`An image is a Uint8Array, not ${describe(image)}.`);
  }
  const { heap, handles, definitions } = runtime;
  const reader = new Reader(unseal(image));
  const known = new Map([...definitions, ...newDefinitions([schema], definitions)]);
  const { types, typeNumbers } = checkBody(reader, schema, known);

  runtime.register(schema);
  const layouts = types.map((type) => runtime.layoutNamed(type.schema.name));
  const firstSlot = heap.push(NULL) + 1;
  let pushed = 1;

  function nextValue(): unknown {
    const number = reader.object();
    return number < 0
      ? reader.primitive()
      : layouts[typeNumbers[number]].wrap(heap.local(firstSlot + number));
  }

  try {
    for (const type of typeNumbers) {
      heap.push(layouts[type].allocate());
      pushed++;
    }
    const root = nextValue();
    typeNumbers.forEach((type, number) => {
      const layout = layouts[type];
      const target = layout.wrap(heap.local(firstSlot + number));
      for (let index = 0, count = reader.count(); index < count; index++) {
        handles.scoped(() => layout.put(target, layout.keys && nextValue(), nextValue(), index));
      }
      handles.release(target);
    });
    return root;
  } finally {
    heap.pop(pushed);
  }
}
