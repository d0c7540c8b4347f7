import { lruCache, type Plain, struct } from '@tricolor/objects';
import { LRUCache } from 'lru-cache';
import { check, randomSource, scaled } from '../workloads/workload';
import { liveBytesIn, liveBytesInV8, openStore, type Side } from './sides';

const Session = struct('Session', { user: 'string', id: 'i32', hits: 'i32', expires: 'f64' });
type Session = Plain<typeof Session>;

/** The keys that are asked for, to the entries that fit. So two requests in three are hits. */
const KEYS_PER_ENTRY = 1.5;
const REQUESTS_PER_ENTRY = 4;

interface Cache {
  readonly sessions: {
    readonly size: number;
    get(key: string): Session | undefined;
    set(key: string, session: Session): unknown;
  };
  /** Runs one request. */
  serve(request: () => number): number;
  liveBytes(): number;
}

function ourCache(maxEntries: number): Cache {
  const { heap, store } = openStore();
  return {
    sessions: store.create(lruCache('string', Session, { maxEntries })),
    serve: (request): number => store.scope(request),
    liveBytes: (): number => liveBytesIn(heap),
  };
}

function plainCache(max: number): Cache {
  const before = liveBytesInV8();
  return {
    sessions: new LRUCache<string, Session>({ max }),
    serve: (request): number => request(),
    liveBytes: (): number => liveBytesInV8() - before,
  };
}

/** Serves requests for random keys from an empty cache on. A hit updates its session, and a miss adds one. */
export function runCache({ isOurs, scale }: Side): { ms: number; bytes: number; sum: number } {
  const entries = scaled(1_000_000, scale);
  const { sessions, serve, liveBytes } = isOurs ? ourCache(entries) : plainCache(entries);
  const random = randomSource(1);
  const startMs = performance.now();
  let sum = 0;
  for (let request = 0; request < REQUESTS_PER_ENTRY * entries; request++) {
    const id = random(Math.ceil(KEYS_PER_ENTRY * entries));
    sum += serve(() => {
      const key = `key:${id}`;
      const session = sessions.get(key);
      if (session !== undefined) return check('The id of a session', session.id, id) && ++session.hits;
      sessions.set(key, { user: `user${id}`, id, hits: 0, expires: id + 0.5 });
      return 0;
    });
  }
  const ms = performance.now() - startMs;
  const bytes = liveBytes();
  return { ms, bytes, sum: sum + sessions.size };
}
