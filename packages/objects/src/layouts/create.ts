import type { Definition } from '../definitions';
import { DynamicObjects } from '../dynamic/dynamic-objects';
import { CacheHandle, MapHandle, SetHandle, WeakMapHandle } from '../handles/map-handle';
import type { Runtime } from '../runtime';
import { dynamic } from '../schema';
import { CacheEntries } from '../tables/cache-entries';
import { Entries } from '../tables/entries';
import { WeakEntries } from '../tables/weak-entries';
import { KeyedLayout } from './keyed';
import type { Layout } from './layout';
import { StructLayout } from './struct';
import { VectorLayout } from './vector';

/** `null` for a union, whose objects are those of its variants. */
export function createLayout(runtime: Runtime, definition: Definition): Layout | null {
  const { schema } = definition;
  switch (schema.kind) {
    case 'union':
      return null;
    case 'struct':
      return new StructLayout(runtime, definition);
    case 'vector':
      return new VectorLayout(runtime, definition);
    case 'set':
      return new KeyedLayout(runtime, definition, new Entries(runtime, definition, 'insertion'), SetHandle);
    case 'cache':
      return new KeyedLayout(runtime, definition, new CacheEntries(runtime, definition), CacheHandle);
    case 'weakMap':
      return new KeyedLayout(runtime, definition, new WeakEntries(runtime, definition), WeakMapHandle);
    case 'map': {
      const content =
        schema.name === dynamic.object.name
          ? new DynamicObjects(runtime, definition)
          : new Entries(runtime, definition, schema.order ?? 'reuse');
      return new KeyedLayout(runtime, definition, content, MapHandle);
    }
  }
}
