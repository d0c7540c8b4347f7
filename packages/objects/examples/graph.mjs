// One road map, built once, and searched by two workers at the same time with no copy. Usage: node graph.mjs [side]
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { catalog } from '@tricolor/catalog';
import { createStore, hashMap, struct, vector } from '@tricolor/objects';
import { attachHeap, createSharedHeap } from '@tricolor/threads';

const MAX_SIDE = 1000;
const Town = struct('Town', { name: 'string', roads: () => vector(Town) });
const Towns = hashMap('string', Town);

/** The fewest roads between two towns. The search keeps its own tables in the shared heap too. */
function distance(store, towns, from, to) {
  const queue = store.create(vector(Town), [towns.get(from)]);
  const steps = store.create(hashMap(Town, 'i32'));
  steps.set(queue.get(0), 0);
  for (let next = 0; !store.scope(() => steps.has(towns.get(to))); next++) {
    store.scope(() => {
      const town = queue.get(next);
      for (const neighbour of town.roads) {
        if (steps.has(neighbour)) continue;
        steps.set(neighbour, steps.get(town) + 1);
        queue.push(neighbour);
      }
    });
  }
  return steps.get(towns.get(to));
}

function buildGrid(store, side) {
  const towns = store.create(Towns);
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      store.scope(() => {
        const town = store.create(Town, { name: `${x},${y}`, roads: [] });
        towns.set(town.name, town);
        for (const neighbour of [towns.get(`${x - 1},${y}`), towns.get(`${x},${y - 1}`)]) {
          if (neighbour === undefined) continue;
          neighbour.roads.push(town);
          town.roads.push(neighbour);
        }
      });
    }
  }
  return towns;
}

if (isMainThread) {
  const side = Number(process.argv[2] ?? 300);
  if (!Number.isInteger(side) || side < 1 || side > MAX_SIDE) {
    console.error(`Usage: node graph.mjs [side of the grid, 1 to ${MAX_SIDE}]`);
    process.exit(1);
  }
  const heap = createSharedHeap({ collector: catalog.default(), size: 2 ** 20, maxSize: 2 ** 30 });
  const store = createStore(heap);
  store.toRoot(heap.sharedRoot('towns'), buildGrid(store, side));

  const corner = side - 1;
  const trips = [`${corner},${corner}`, `0,${corner}`].map(async (to) => {
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { token: heap.share(), from: '0,0', to },
    });
    return `From 0,0 to ${to}: ${(await once(worker, 'message'))[0]} roads.`;
  });
  console.log((await Promise.all(trips)).join('\n'));
  heap.dispose();
} else {
  const heap = attachHeap(workerData.token, { collector: catalog.default() });
  const store = createStore(heap);
  const towns = store.fromRoot(heap.sharedRoot('towns'), Towns);
  parentPort.postMessage(distance(store, towns, workerData.from, workerData.to));
  heap.dispose();
}
