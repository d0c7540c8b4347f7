import type { Ref } from '@tricolor/heap';
import type { Program } from './program';

/** A program that fills a table with structures, and then goes on making them. */
export interface Workload {
  title: string;
  /** What to look for. */
  note: string;
  /** The mean size of a structure, which decides how many make up the live data. */
  structureBytes: number;
  build(program: Program, turn: number): Ref;
  /** The slot that a structure takes over once the table is full, or `null` if it dies at once. */
  slotFor(program: Program, turn: number): number | null;
}

const anySlot = (program: Program): number => program.random(program.slots);
const oneIn =
  (count: number) =>
  (program: Program): number | null =>
    program.random(count) === 0 ? anySlot(program) : null;

const PHASE_BYTES = [32, 96, 160, 224];
const LARGE_BYTES = 10_000;
const LARGE_EVERY = 1500;

export const WORKLOADS: Record<string, Workload> = {
  young: {
    title: 'Most die young',
    note: 'Seven objects in eight die at once. The eighth replaces a long-lived one.',
    structureBytes: 96,
    build: (program): Ref => program.make(64 + 32 * program.random(3)),
    slotFor: oneIn(8),
  },
  queue: {
    title: 'A queue',
    note: 'The oldest object always dies next, which is the worst case for a nursery.',
    structureBytes: 96,
    build: (program): Ref => program.make(96),
    slotFor: (program, turn): number => turn % program.slots,
  },
  trees: {
    title: 'Trees',
    note: 'Each new tree of 15 nodes replaces a random one, so neighbours die together.',
    structureBytes: 15 * 48,
    build: (program): Ref => program.tree(3, 48),
    slotFor: anySlot,
  },
  rings: {
    title: 'Cycles',
    note: 'Rings of four objects die whole. Plain reference counting cannot reclaim them.',
    structureBytes: 4 * 64,
    build: (program): Ref => program.ring(4, 64),
    slotFor: oneIn(2),
  },
  sizes: {
    title: 'Changing sizes',
    note: 'The size in demand keeps changing, and a few survivors hold on to each page. Some objects are large.',
    structureBytes: 128,
    build(program, turn): Ref {
      if (turn > program.slots && turn % LARGE_EVERY === 0) program.drop(program.make(LARGE_BYTES));
      const phase = turn < program.slots ? turn : Math.floor(turn / program.slots);
      return program.make(PHASE_BYTES[phase % PHASE_BYTES.length]);
    },
    slotFor: oneIn(4),
  },
};
