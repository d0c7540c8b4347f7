import type { Heap } from '@tricolor/heap';
import { createStore, hashMap, type Plain, struct } from '@tricolor/objects';
import { check, MIB, type Parameters, type Run, randomSource, scaled, type Workload } from './workload';

const Session = struct('Session', { user: 'string', id: 'i32', hits: 'i32', expires: 'f64' });
const Sessions = hashMap('string', Session);
type Session = Plain<typeof Session>;

/** What the workload needs, of either kind of map. */
interface Cache {
  readonly sessions: {
    readonly size: number;
    get(key: string): Session | undefined;
    set(key: string, session: Session): unknown;
    delete(key: string): boolean;
  };
  /** Runs one request. */
  serve(request: () => number): number;
  drop(): void;
}

const keyOf = (id: number): string => `key:${id}`;
const sessionOf = (id: number): Session => ({ user: `user${id}`, id, hits: 0, expires: id + 0.5 });

/** Fills the cache, then turns all of it over once: each step serves a hit, evicts the oldest entry and adds one. */
function cacheOf(open: () => Cache, { scale, seed }: Parameters): Run {
  const size = scaled(5_000_000, scale);
  return (): number => {
    const random = randomSource(seed);
    const { sessions, serve, drop } = open();
    for (let id = 0; id < size; id++) sessions.set(keyOf(id), sessionOf(id));
    let total = 0;
    for (let oldest = 0; oldest < size; oldest++) {
      const id = oldest + random(size);
      total += serve(() => {
        const session = sessions.get(keyOf(id)) as Session;
        check('The id of a session', session.id, id);
        session.expires += 60;
        return ++session.hits + session.user.length;
      });
      sessions.delete(keyOf(oldest));
      sessions.set(keyOf(oldest + size), sessionOf(oldest + size));
    }
    check('The size of the cache', sessions.size, size);
    drop();
    return total;
  };
}

function heapCaches(heap: Heap): () => Cache {
  const store = createStore(heap);
  return (): Cache => {
    const sessions = store.create(Sessions);
    return {
      sessions,
      serve: (request): number => store.scope(request),
      drop: (): void => store.release(sessions),
    };
  };
}

function plainCache(): Cache {
  const sessions = new Map<string, Session>();
  return { sessions, serve: (request): number => request(), drop: (): void => sessions.clear() };
}

export const cache: Workload = {
  description:
    'Keeps five million sessions by string key; reads one, evicts one and adds one, five million times',
  heapBytes: (scale): number => Math.max(8 * MIB, Math.ceil(600 * scale) * MIB),
  liveBytes: (scale): number => 440 * MIB * scale,
  runs: { rounds: 1, warmup: 0, repetitions: 1 },
  onHeap: (heap, parameters): Run => cacheOf(heapCaches(heap), parameters),
  plain: (parameters): Run => cacheOf(plainCache, parameters),
};
