import type { Root } from '../api';
import { AllocationBuffer } from '../collector/contract';
import { type Address, LONG_HEADER_WORDS, WORD_BYTES } from '../collector/layout';
import { bufferOf, type Memory } from '../collector/memory';
import { CorruptHeapError, HeapStateError, OutOfBoundsError } from '../errors';
import type { DirectHeap } from '../mutator/direct-heap';

const [TOP, STACK_LIMIT, BUFFERS] = [0, 1, 2];
const BUFFER_WORDS = 2;

/**
 * The words that one instance shares with the heap. They lie in a fixed array, so the program reserves nothing.
 *
 *   | stack top | stack limit | 0 | 0 | cursor | limit | cursor | limit | ... | shadow stack -->
 *
 * While the module runs, it has the heap's allocation buffers on loan. Whenever JavaScript runs they are back in
 * the heap, and the copies here are empty. So a collector cannot tell who allocated, and a call into the module
 * that bypasses the loan finds no room and takes the slow path. The first pair is never lent.
 */
export class ControlBlock {
  private readonly memory: Memory;
  private readonly buffers: AllocationBuffer[];
  private readonly start: Address;
  private readonly firstSlot: Address;
  private readonly array: Root;
  private readonly provider: { release(): void };
  private lent = false;
  /** Where each buffer's cursor was when it was lent. */
  private readonly lentAt: Address[] = [];
  /** Calls into the module that have not returned. */
  private depth = 0;
  private released = false;

  constructor(
    private readonly heap: DirectHeap,
    buffers: readonly AllocationBuffer[],
    private readonly stackSlots: number,
  ) {
    this.memory = heap.engine.memory;
    this.buffers = [new AllocationBuffer(), ...new Set(buffers)];
    const headWords = BUFFERS + BUFFER_WORDS * this.buffers.length;
    this.array = heap.root(
      heap.allocFixedArray(heap.defineArray('WasmControl', 'i32'), headWords + stackSlots),
    );
    this.start = this.array.get() + LONG_HEADER_WORDS;
    this.firstSlot = this.start + headWords;
    this.words[this.start + TOP] = this.byteAddress(this.firstSlot);
    this.words[this.start + STACK_LIMIT] = this.byteAddress(this.firstSlot + stackSlots);
    this.provider = heap.addRootProvider(() => this.slotsInUse());
  }

  get stackAddress(): number {
    return this.byteAddress(this.start + TOP);
  }

  /** Where the module finds a buffer. One that is not lent reads as empty. */
  bufferAddress(buffer: AllocationBuffer): number {
    return this.byteAddress(this.start + BUFFERS + BUFFER_WORDS * Math.max(0, this.buffers.indexOf(buffer)));
  }

  /** Whether the heap lies in this memory. Comparing buffers would not do: a shared memory has many. */
  liesIn(memory: WebAssembly.Memory): boolean {
    const view = new DataView(bufferOf(memory));
    const at = this.stackAddress;
    if (at + WORD_BYTES > view.byteLength) return false;
    const before = view.getInt32(at, true);
    this.words[this.start + TOP] ^= 1;
    const changed = view.getInt32(at, true) !== before;
    this.words[this.start + TOP] ^= 1;
    return changed;
  }

  /** Runs a function of the module. Its frames leave the shadow stack even if it traps. */
  callIn(target: CallableFunction, args: unknown[]): unknown {
    if (this.released) throw new HeapStateError('This Wasm instance was released.');
    if (this.heap.engine === undefined)
      throw new HeapStateError('The heap of this Wasm instance is disposed.');
    const top = this.words[this.start + TOP];
    this.depth++;
    this.lend();
    try {
      return target(...args);
    } finally {
      this.depth--;
      this.words[this.start + TOP] = top;
      if (this.lent) this.takeBack();
    }
  }

  /** Runs a function that the module imports. */
  callOut(target: CallableFunction, args: unknown[]): unknown {
    if (!this.lent) return target(...args);
    this.takeBack();
    try {
      return target(...args);
    } finally {
      this.lend();
    }
  }

  refuseOverflow(): never {
    throw new OutOfBoundsError(
      `The module's shadow stack is full at ${this.stackSlots} slots. Raise stackSlots.`,
    );
  }

  release(): void {
    if (this.depth > 0) throw new HeapStateError('A Wasm instance cannot be released while it is running.');
    if (this.released) return;
    this.released = true;
    this.provider.release();
    this.array.release();
  }

  /** The module may have grown the memory at any time. */
  private get words(): Int32Array {
    this.memory.refresh();
    return this.memory.words;
  }

  private byteAddress(address: Address): number {
    return this.words.byteOffset + address * WORD_BYTES;
  }

  private lend(): void {
    const { words, buffers } = this;
    for (let i = 1; i < buffers.length; i++) {
      const at = this.start + BUFFERS + BUFFER_WORDS * i;
      this.lentAt[i] = buffers[i].cursor;
      words[at] = buffers[i].cursor;
      words[at + 1] = buffers[i].limit;
    }
    this.lent = true;
  }

  private takeBack(): void {
    const { words, buffers } = this;
    this.lent = false;
    for (let i = 1; i < buffers.length; i++) {
      const at = this.start + BUFFERS + BUFFER_WORDS * i;
      if (buffers[i].cursor !== this.lentAt[i]) refuseIntruder();
      buffers[i].cursor = words[at];
      words[at + 1] = 0;
    }
  }

  private slotsInUse(): Int32Array {
    const { words, firstSlot } = this;
    const top = words[this.start + TOP] >>> 0;
    const count = (top - this.byteAddress(firstSlot)) / WORD_BYTES;
    if (!Number.isInteger(count) || count < 0 || count > this.stackSlots) {
      throw new OutOfBoundsError(
        `The module set its stack top to ${top}, which is no slot of its shadow stack.`,
      );
    }
    return words.subarray(firstSlot, firstSlot + count);
  }
}

function refuseIntruder(): never {
  throw new CorruptHeapError(
    'Other code allocated while a Wasm module had the buffer. A module must call out only through its imports.',
  );
}
