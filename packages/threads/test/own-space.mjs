/* A mark-sweep space from public parts, which several threads trace. It is its own helper's script. */
import { isMainThread, workerData } from 'node:worker_threads';
import { BumpAllocator, spaceCollector } from '@tricolor/allocators';
import { MARKED } from '@tricolor/heap/collector';
import { crewOf, serveHelper } from '@tricolor/threads/collector';

function createSpace(pool) {
  const allocator = new BumpAllocator(pool);
  const { owner } = allocator;
  const trace = (obj, words, grey) => {
    if ((Atomics.or(words, obj, MARKED) & MARKED) === 0) grey.push(obj);
    return obj;
  };
  const locate = (obj) => (pool.memory.words[obj] & MARKED ? obj : 0);
  const space = {
    owner,
    locate,
    sharedPolicy: { owner, trace, locate },
    allocate: (sizeWords) => allocator.allocate(sizeWords),
    bufferFor: () => allocator.buffer,
    usedWords: () => allocator.usedWords,
    verify: () => allocator.verify(),
    prepare(tracer) {
      space.trace = (obj, words) => trace(obj, words, tracer.grey);
      tracer.condemn(owner, space);
    },
    release: () => allocator.reset((run) => allocator.adoptMarked(run)),
  };
  return space;
}

export function ownParallel({ threads }) {
  const createCrew = crewOf(threads, new URL(import.meta.url));
  return spaceCollector({ name: 'own', moves: false, pins: true, createCrew, createSpace });
}

if (!isMainThread && workerData?.setup) serveHelper(ownParallel);
