// A cache of five million sessions that V8's collector never sees. Usage: node cache.mjs [entries] [collector]
import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { createStore, hashMap, struct } from '@tricolor/objects';

const MIB = 2 ** 20;
const MAX_ENTRIES = 15_000_000;
const [count = '5000000', collector = 'default'] = process.argv.slice(2);
const entries = Number(count);
if (!Number.isInteger(entries) || entries < 1 || entries > MAX_ENTRIES || !(collector in catalog)) {
  console.error(`Usage: node cache.mjs [entries, 1 to ${MAX_ENTRIES}] [${Object.keys(catalog).join(' | ')}]`);
  process.exit(1);
}

// An entry takes under 100 bytes. The heap may grow, for collectors that keep half of it in reserve.
const size = 8 * MIB + entries * 128;
const heap = createHeap({ collector: catalog[collector](), size, maxSize: 2 * size, growth: () => size });
const store = createStore(heap);

const Session = struct('Session', { user: 'string', hits: 'i32', expires: 'f64' });
const sessions = store.create(hashMap('string', Session));

for (let id = 0; id < entries; id++) sessions.set(`key:${id}`, { user: `user${id}`, hits: 0, expires: id });

// Each request is a scope, which releases the handles that it made.
for (let id = 0; id < entries; id += 10) {
  store.scope(() => {
    const session = sessions.get(`key:${id}`);
    session.hits++;
    session.expires += entries;
  });
}

const now = entries / 2;
sessions.forEach((session, key) => {
  if (session.expires < now) sessions.delete(key);
});

heap.collect();
const { usedBytes, maxPauseMs } = heap.stats();
console.log(`${sessions.size} of ${entries} sessions are left, in ${(usedBytes / MIB).toFixed(1)} MiB.`);
console.log(`V8's heap holds ${(process.memoryUsage().heapUsed / MIB).toFixed(1)} MiB.`);
console.log(`The longest pause was ${maxPauseMs.toFixed(1)} ms.`);
heap.dispose();
