import {
  type ArrayType,
  type Collector,
  type Field,
  type Heap,
  NULL,
  type Ref,
  type StructType,
} from '@tricolor/heap';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import fc from 'fast-check';
import { expectSame } from '../expect';

/** The heap has this many bytes for each entry of the table. */
export const BYTES_PER_ENTRY = 256;
const TURN_OPERATIONS = 500;

/** One mutator's hold on a table of two-node chains, each node with the id that a model has for its entry. */
class Shuffler {
  private readonly Link: StructType;
  private readonly Garbage: ArrayType;
  private readonly next: Field<'ref'>;
  private readonly id: Field<'i32'>;

  constructor(
    private readonly heap: Heap,
    private readonly table: () => Ref,
    private readonly ids: Int32Array,
  ) {
    const Link = heap.defineStruct('Link', { next: 'ref', id: 'i32' });
    this.Link = Link;
    this.next = Link.fields.next;
    this.id = Link.fields.id;
    this.Garbage = heap.defineArray('Garbage', 'u8');
  }

  renew(index: number, id: number): void {
    const { heap } = this;
    const tail = heap.push(heap.alloc(this.Link));
    const head = heap.alloc(this.Link);
    heap.setRef(head, this.next, heap.local(tail));
    for (const node of [head, heap.local(tail)]) heap.setI32(node, this.id, id);
    heap.setRefAt(this.table(), index, head);
    heap.pop();
    this.ids[index] = id;
  }

  /** Swaps two entries, which moves each from one side of a marker to the other, and renews a third. */
  shuffle(a: number, b: number, c: number, id: number): void {
    const { heap, ids } = this;
    const [first, second] = [a, b].map((index) => heap.getRefAt(this.table(), index));
    heap.setRefAt(this.table(), a, second);
    heap.setRefAt(this.table(), b, first);
    [ids[a], ids[b]] = [ids[b], ids[a]];
    this.renew(c, id);
    heap.allocArray(this.Garbage, 200);
  }

  check(): void {
    const { heap } = this;
    heap.verify();
    for (const [index, id] of this.ids.entries()) {
      const head = heap.getRefAt(this.table(), index);
      for (const node of [head, heap.getRef(head, this.next)])
        expectSame(`The id in entry ${index}`, node === NULL ? 'lost' : heap.getI32(node, this.id), id);
    }
  }
}

/** Runs a turn of one mutator, while any other stands still. */
interface Player {
  shuffler: Shuffler;
  turn(work: () => void): void;
}

/** The mutators take turns at the table, until they have allocated several times the heap. */
function play(players: Player[], entries: number, seed: number): void {
  const picks = fc.sample(fc.noBias(fc.nat(entries - 1)), { seed, numRuns: 3 * TURN_OPERATIONS + 1 });
  const [first] = players;
  first.turn(() => {
    for (let index = 0; index < entries; index++) first.shuffler.renew(index, index);
  });
  for (let turn = 0, id = entries; id < 9 * entries; turn++) {
    const { shuffler, turn: take } = players[turn % players.length];
    const pick = (i: number): number => (picks[i % picks.length] + turn * 7919) % entries;
    take(() => {
      for (let i = 0; i < TURN_OPERATIONS; i++, id++)
        shuffler.shuffle(pick(3 * id), pick(3 * id + 1), pick(3 * id + 2), id);
    });
  }
  first.turn(() => first.shuffler.check());
}

/** Keeps changing a table that is large enough for helpers to be at work on it meanwhile. */
export function checkShuffling(heap: Heap, entries: number, seed: number): void {
  const table = heap.root(heap.allocArray(heap.defineArray('Table', 'ref'), entries));
  const shuffler = new Shuffler(heap, () => table.get(), new Int32Array(entries));
  play([{ shuffler, turn: (work): void => work() }], entries, seed);
}

/** The same by two mutators in turn, so that each collects while the other has given up its buffers and logs. */
export function checkTwoMutators(collector: Collector, entries: number, seed: number): void {
  const heap = createSharedHeap({ collector, size: entries * BYTES_PER_ENTRY });
  try {
    heap.sharedRoot('table').set(heap.allocArray(heap.defineArray('Table', 'ref'), entries));
    const heaps = [heap, attachHeap(heap.share(), { collector })];
    const ids = new Int32Array(entries);
    const players = heaps.map((own, i): Player => {
      const table = own.sharedRoot('table');
      return {
        shuffler: new Shuffler(own, () => table.get(), ids),
        turn: (work): void => heaps[1 - i].safeRegion(work),
      };
    });
    try {
      play(players, entries, seed);
    } finally {
      heaps[1].dispose();
    }
  } finally {
    heap.dispose();
  }
}
