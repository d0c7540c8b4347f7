/* Each way in which one thread passes something to another, with every store as late as ECMAScript allows. */
import { catalog } from '@tricolor/catalog';
import { createHeap } from '@tricolor/heap';
import { IntList, planOf } from '@tricolor/heap/collector';
import { createParallelLoops } from '@tricolor/replicating';
import { createSharedHeap } from '@tricolor/threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { withLateStores } from './late-stores.mjs';

/** The heap is too small to start its helpers, so a test can play one. */
function open(name, options, create = createHeap, heapOptions = {}) {
  const heap = create({ collector: catalog[name](options), size: 2 ** 20, ...heapOptions });
  onTestFinished(() => heap.dispose());
  const plan = planOf(heap);
  const { memory, team } = plan.host;
  const Box = heap.defineStruct('Box', { next: 'ref', id: 'i32', lock: 'i32' });
  const buffers = [memory.words.buffer, ...(team ? [team.board.words.buffer] : [])];
  const late = (first) => withLateStores(buffers, first);
  return { heap, plan, memory, team, buffers, Box, ...Box.fields, late };
}

/** Checks that a plain store from before `publish` is unseen until `receive`, and seen after it. */
function expectEdge({ heap, Box, id, late }, publish, receive) {
  const box = heap.root(heap.allocFixed(Box)).get();
  const seen = late((second) => {
    heap.setI32(box, id, 42);
    const look = (earlyWords) =>
      second(() => {
        const before = heap.getI32(box, id);
        receive();
        return [before, heap.getI32(box, id)];
      }, earlyWords);
    return publish(look) ?? look();
  });
  expect(seen).toEqual([0, 42]);
}

test('a plain store and load hand nothing over', () => {
  const f = open('mark-sweep', {}, createSharedHeap);
  const flag = f.heap.alloc(f.Box);
  f.heap.root(flag);
  const publish = () => void f.heap.setI32(flag, f.id, 1);
  expect(() => expectEdge(f, publish, () => f.heap.getI32(flag, f.id))).toThrow(/\+0, \+0/);
});

describe('between mutators', () => {
  test.each([
    ['a shared root', (f, box) => f.heap.sharedRoot('box').set(box), (f) => f.root.get()],
    ['storeRef', (f, box) => f.heap.storeRef(box, f.next, box), (f, box) => f.heap.loadRef(box, f.next)],
    ['storeI32', (f, box) => f.heap.storeI32(box, f.id, 1), (f, box) => f.heap.loadI32(box, f.id)],
    [
      'withLock',
      (f, box) => f.heap.withLock(box, f.lock, () => {}),
      (f, box) => f.heap.withLock(box, f.lock, () => {}),
    ],
    ["the heap's lock", (f) => f.team.board.locked(() => {}), (f) => f.team.board.locked(() => {})],
    ['standing still', (f) => f.team.board.setState(1, 2), (f) => f.team.board.anyOtherRuns()],
    ['the end of a stop', (f) => f.team.stopped(() => {}), (f) => f.heap.safepoint()],
  ])('%s', (_way, publish, receive) => {
    const f = open('mark-sweep', {}, createSharedHeap);
    const box = f.heap.root(f.heap.alloc(f.Box)).get();
    f.root = f.heap.sharedRoot('box');
    expectEdge(
      f,
      () => void publish(f, box),
      () => receive(f, box),
    );
  });

  test('the reason for giving a heap up', () => {
    const f = open('mark-sweep', {}, createSharedHeap);
    f.late((second) => {
      f.team.board.break('of a test.');
      second(() => expect(() => f.team.board.refuseIfBroken()).toThrow('given up: of a test.'));
    });
  });

  // The second store must not overtake the first one's load of the old value, which only the first one logs.
  test.each(['incremental-immix', 'strong-weak-concurrent'])('%s: two stores to one old slot', (name) => {
    const f = open(name, {}, createSharedHeap);
    const old = f.heap.root(f.heap.allocFixed(f.Box)).get();
    f.heap.collect();
    f.plan.cycle?.start();
    const store = () => void f.heap.setRef(old, f.next, old);
    expectEdge(f, store, store);
  });
});

describe('between a mutator and a helper', () => {
  const stackOf = (entry) => {
    const stack = new IntList();
    stack.push(entry);
    return stack;
  };

  test('a packet of grey objects', () => {
    const f = open('concurrent-mark-sweep');
    const { packets } = f.plan.marking.trace;
    const taken = new IntList();
    expectEdge(
      f,
      (look) => packets.put(stackOf(1234), 1) && look([packets.base]),
      () => packets.take(taken),
    );
    expect(taken.pop()).toBe(1234);
  });

  test('the end of a trace', () => {
    const f = open('concurrent-mark-sweep');
    const { packets } = f.plan.marking.trace;
    // As a helper that has taken a packet.
    f.memory.words[packets.base + 1]++;
    const box = f.heap.allocFixed(f.Box);
    f.late((second) => {
      f.heap.setI32(box, f.id, 42);
      packets.release();
      expect(second(() => packets.isQuiet() && f.heap.getI32(box, f.id), [packets.base + 1])).toBe(42);
    });
  });

  test('the start of a job', () => {
    const f = open('parallel-mark-sweep');
    const pool = f.plan.helpers;
    let seen = null;
    const enterAndLeave = () => pool.enterJob() && Atomics.sub(f.memory.words, pool.base + 2, 1);
    const runJob = (look) => {
      pool.job(() => {
        seen = look();
      })();
      return seen;
    };
    expectEdge(f, runJob, enterAndLeave);
  });

  test("the end of a helper's part in a job", () => {
    const f = open('parallel-mark-sweep');
    const pool = f.plan.helpers;
    // One helper is inside, and the job is the one that stops it afterwards.
    pool.enterJob = () => Atomics.add(f.memory.words, pool.base + 2, 1) === 0;
    pool.jobs[0] = () => pool.stop();
    pool.threads.push({ hasExited: true, stop() {} });
    pool.onWake = () => pool.wake();
    expectEdge(
      f,
      () => void pool.serve(() => {}),
      pool.job(() => {}),
    );
  });

  test("a helper's phases", async () => {
    const f = open('parallel-mark-sweep', {}, createHeap, { onEvent() {} });
    await f.heap.ready;
    const [ring] = f.plan.helpers.rings;
    f.plan.helpers.stop();
    const names = [];
    withLateStores([ring.buffer], (second) => {
      ring.record('late work', () => {});
      second(() => ring.drain(1, ({ name }) => names.push(name)));
    });
    expect(names).toEqual(['late work']);
  });

  test('the end of a sweep', () => {
    const f = open('concurrent-mark-sweep');
    f.heap.root(f.heap.alloc(f.Box));
    const { plan } = f;
    const sweep = () => {
      plan.cycle.start();
      plan.host.pause(() => plan.cycle.finish('mark'));
      while (plan.space.sweep() > 0);
    };
    expectEdge(f, sweep, () => expect(plan.space.wordsToSweep).toBe(0));
  });

  test("replicating's baton", () => {
    const f = open('replicating');
    const hold = () => void f.plan.baton.hold(() => {});
    expectEdge(f, hold, hold);
  });

  test('a batch of a parallel loop', async () => {
    const f = open('replicating', { threads: 1 }, createSharedHeap);
    const module = new URL('../../packages/replicating/test/bodies.mjs', import.meta.url);
    const { batch } = await createParallelLoops(f.heap, { module, workers: 0 });
    withLateStores([batch.buffer], (second) => {
      batch.open(3, true, 0, 10);
      expect(second(() => batch.enter() && [batch.body, batch.isTest])).toEqual([3, true]);
    });
  });

  test('a parked group of strong-weak', () => {
    const f = open('strong-weak-parallel', { threads: 2 });
    const { board } = f.plan;
    expectEdge(
      f,
      () => void board.park(1),
      () => board.tryTake(1, -1),
    );
  });

  test('an area of the parallel compressor', () => {
    const f = open('parallel-compressor');
    const { main, helpers } = f.plan;
    const moveAll = () => void helpers.job(() => main.relocateAreas())();
    // An area far up the heap, whose one object is to land in a lower one.
    const awaitLower = () => {
      Object.assign(main, { updateSlots() {}, move() {}, newAddress: () => 2 ** 14 });
      main.relocateArea(2, 2 ** 15, 2 ** 15 + 1024);
    };
    expectEdge(f, moveAll, awaitLower);
  });

  test("the end of strong-weak's epoch", () => {
    const f = open('strong-weak-concurrent');
    const { helpers } = f.plan;
    expectEdge(
      f,
      () => void f.plan.turnEpoch(),
      () => [helpers.lock(), helpers.unlock()],
    );
  });

  test("a link that strong-weak's collector has made phantom", () => {
    const f = open('strong-weak-concurrent');
    const old = f.heap.root(f.heap.alloc(f.Box)).get();
    f.heap.collect();
    expectEdge(
      f,
      () => void f.plan.parts.links.tryPhantomize(old + f.next),
      () => f.heap.setRef(old, f.next, old),
    );
  });

  /** A heap of concurrent-compact that has begun to copy, and a fixed object that refers to an original with id 42. */
  function evacuating() {
    const f = open('concurrent-compact');
    const { heap, plan, Box, next, id } = f;
    const holder = heap.root(heap.allocFixed(Box)).get();
    plan.pace = () => {};
    // Each region keeps a few objects, so that it is worth evacuating.
    for (let i = 0; i < 30_000; i++) {
      const box = heap.alloc(Box);
      heap.setI32(box, id, i);
      if (i === 42) heap.setRef(holder, next, box);
      else if (i % 100 === 99 && i > 1000) heap.root(box);
    }
    plan.cycle.start();
    plan.host.pause(() => plan.cycle.finish('scrub'));
    expect(plan.cycle.stage).toBe('evacuate');
    return { ...f, holder, original: plan.host.memory.words[holder + next] };
  }

  test('a slot that a helper heals as the program stores to it', () => {
    const f = evacuating();
    const { evacuation } = f.plan;
    evacuation.work(Number.POSITIVE_INFINITY);
    evacuation.beginUpdating();
    expectEdge(
      f,
      () => void evacuation.heal(f.holder + f.next),
      () => f.heap.setRef(f.holder, f.next, f.holder),
    );
  });

  test("a helper's copy under concurrent-compact", () => {
    const { heap, plan, next, id, late, holder, original } = evacuating();
    late((second) => {
      const copy = plan.evacuation.forward(original);
      expect(copy).not.toBe(original);
      expect(second(() => heap.getI32(heap.getRef(holder, next), id))).toBe(42);
    });
  });
});

describe('a collector that finds a new object before it sees anything else of it', () => {
  const MARKERS = ['concurrent-mark-sweep', 'concurrent-compact', 'g1', 'incremental-immix', 'lxr'];
  const KINDS = {
    small: (heap, Refs) => heap.allocArray(Refs, 6),
    fixed: (heap, Refs) => heap.allocFixedArray(Refs, 6),
    large: (heap, Refs) => heap.allocArray(Refs, 3000),
  };

  describe.each(MARKERS)('%s', (name) => {
    test.each(Object.entries(KINDS))('does not scan a %s one', (_kind, make) => {
      const { heap, plan, Box, next, late } = open(name, { threads: 2 });
      const Refs = heap.defineArray('Refs', 'ref');
      // The new object goes between old ones, where dead ones have been.
      for (let i = 0; i < 8; i++) {
        heap.root(make(heap, Refs));
        make(heap, Refs);
      }
      const holder = heap.root(heap.allocFixed(Box)).get();
      heap.collect();
      plan.cycle.start();
      const { trace } = (plan.snapshot ?? plan).marking;
      const greyed = [];
      const push = trace.stack.push.bind(trace.stack);
      trace.stack.push = (entry) => [greyed.push(entry), push(entry)];
      plan.pace = () => {};
      late((second) => {
        const fresh = make(heap, Refs);
        heap.setRef(holder, next, fresh);
        expect(trace.stack.length).toBeGreaterThan(0);
        second(() => trace.drain(), [holder + next]);
        expect(greyed).not.toContain(fresh);
      });
      heap.collect('partial');
      heap.verify();
      expect(heap.typeOf(heap.getRef(holder, next))).toBe(Refs);
    });
  });

  test('replicating makes no replica of it, which would miss its later stores', () => {
    const { heap, plan, Box, next, id, late } = open('replicating');
    const last = heap.root(heap.alloc(Box));
    const list = heap.root(last.get());
    for (let i = 0; i < 50; i++) {
      const box = heap.alloc(Box);
      heap.setRef(box, next, list.get());
      list.set(box);
    }
    const holder = last.get();
    last.release();
    plan.cycle.start();
    // The collector takes its pages now, and so needs no lock for the rest of the list.
    plan.replication.advance(20);
    plan.pace = () => {};
    const fresh = late((second) => {
      const box = heap.alloc(Box);
      heap.setRef(holder, next, box);
      plan.replication.replicator.follow(holder, holder + next, holder + next + 1);
      second(() => plan.replication.advance(2 ** 20), [holder + next, box]);
      return box;
    });
    heap.setI32(fresh, id, 42);
    heap.collect('partial');
    let box = list.get();
    for (let i = 0; i <= 50; i++) box = heap.getRef(box, next);
    expect(heap.getI32(box, id)).toBe(42);
  });
});
