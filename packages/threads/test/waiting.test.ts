/* Windows rounds a nap up to about 15 ms, so whoever ends a wait has to notify the sleeper. */
import { catalog } from '@tricolor/catalog';
import { IntList, planOf } from '@tricolor/heap/collector';
import { createSharedHeap } from '@tricolor/threads';
import { expect, onTestFinished, test } from 'vitest';
import { withAtomics } from '../../../test/threads/late-stores.mjs';

function share(name) {
  const heap = createSharedHeap({ collector: catalog[name](), size: 2 ** 20 });
  onTestFinished(() => heap.dispose());
  return { heap, plan: planOf(heap) };
}

/** Runs `wait`, and in its first nap `end`, as another thread would. Tells if that notified the word of the nap. */
function isWoken(wait, end) {
  const notified = [];
  let napWord = null;
  const hook = (_view, index, call, name) => {
    if (name === 'notify') return napWord !== null && notified.push(index);
    if (napWord !== null) return call();
    napWord = index;
    return end();
  };
  withAtomics(['wait', 'notify'], hook, wait);
  return notified.includes(napWord);
}

/** Another thread's object over the same words. */
const twinOf = (part) => Object.create(part);

test.each([
  ["the heap's lock", (plan) => plan.host.team.board.mutex],
  ["the helpers' lock", (plan) => plan.helpers.mutex],
])('a thread that waits for %s is woken', (_lock, mutexOf) => {
  const mutex = mutexOf(share('concurrent-mark-sweep').plan);
  const holder = twinOf(mutex);
  holder.lock();
  const pass = () => [mutex.lock(), mutex.unlock()];
  expect(isWoken(pass, () => holder.unlock())).toBe(true);
});

test('a lock that nobody waits for notifies nobody', () => {
  const { helpers } = share('concurrent-mark-sweep').plan;
  let calls = 0;
  withAtomics(
    ['notify'],
    () => calls++,
    () => [helpers.lock(), helpers.unlock()],
  );
  expect(calls).toBe(0);
});

test('a thread that waits in withLock is woken', () => {
  const { heap, plan } = share('mark-sweep');
  const Box = heap.defineStruct('Box', { lock: 'i32' });
  const [box, other] = [heap.alloc(Box), heap.alloc(Box)];
  const { lock } = Box.fields;
  const { board } = plan.host.team;
  // The holder is a second thread, in a safe region. Letting go of any lock in a field wakes all who wait for one.
  board.setState(1, 2);
  heap.storeI32(box, lock, board.tenancyOf(1));
  const release = () => heap.withLock(other, lock, () => heap.storeI32(box, lock, 0));
  expect(isWoken(() => heap.withLock(box, lock, () => {}), release)).toBe(true);
});

test('a thread that waits for grey objects is woken', () => {
  const { helpers, marking } = share('concurrent-mark-sweep').plan;
  const { trace } = marking;
  const stack = new IntList();
  stack.push(2);
  const wait = () => helpers.waitUntil(() => !trace.packets.isEmpty);
  expect(isWoken(wait, () => trace.packets.put(stack, 1))).toBe(true);
});

test("a thread that waits for replicating's baton is woken", () => {
  const { baton } = share('replicating').plan;
  const holder = twinOf(baton);
  holder.tryTake();
  const pass = () => baton.hold(() => {});
  expect(isWoken(pass, () => holder.use(() => {}))).toBe(true);
});
