import { isRef } from '@tricolor/heap';
import { type Address, endSlot, firstSlot, type Memory } from '@tricolor/heap/collector';
import { PURE } from './header';
import { leaveAt, numberOf, setNumber, slotLeft } from './reversal';

const CELL = 0;
const PARENT = 1;
const SLOT = 2;
const ROOT_NUMBER = 3;
const VERDICT = 4;
const REGISTERS = 6;

/**
 * Gives each member of a finished component the verdict of its root, and takes its number away. The thesis has no
 * such walk: it reads the verdict through a member's lowest pointer, which need not lead to the root.
 */
export class ComponentWalk {
  private readonly base: Address;

  constructor(private readonly memory: Memory) {
    this.base = memory.reserveWords(REGISTERS);
  }

  get isActive(): boolean {
    return this.memory.words[this.base + CELL] !== 0;
  }

  start(root: Address, number: number): void {
    const { base } = this;
    const { words } = this.memory;
    setNumber(words, root, 0);
    words[base + CELL] = root;
    words[base + PARENT] = 0;
    words[base + SLOT] = firstSlot(words, root);
    words[base + ROOT_NUMBER] = number;
    words[base + VERDICT] = words[root] & PURE;
  }

  cancel(): void {
    this.memory.words[this.base + CELL] = 0;
  }

  /** Returns what is left of a budget of steps. */
  run(budget: number): number {
    const { base } = this;
    const { words } = this.memory;
    const rootNumber = words[base + ROOT_NUMBER];
    const verdict = words[base + VERDICT];
    let cell = words[base + CELL];
    let parent = words[base + PARENT];
    let slot = words[base + SLOT];
    let end = endSlot(words, cell);
    let left = budget;
    for (; left > 0; left--) {
      if (slot < end) {
        const target = words[slot];
        if (!isRef(target) || numberOf(words, target) < rootNumber) {
          slot++;
          continue;
        }
        leaveAt(words, cell, slot, 0);
        words[slot] = parent;
        parent = cell;
        cell = target;
        words[cell] = (words[cell] & ~PURE) | verdict;
        setNumber(words, cell, 0);
        slot = firstSlot(words, cell);
      } else {
        const child = cell;
        setNumber(words, child, 0);
        cell = parent;
        if (cell === 0) break;
        slot = slotLeft(words, cell);
        parent = words[slot];
        words[slot++] = child;
      }
      end = endSlot(words, cell);
    }
    words[base + CELL] = cell;
    words[base + PARENT] = parent;
    words[base + SLOT] = slot;
    return left;
  }
}
