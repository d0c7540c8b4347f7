import { InvalidArgumentError, isRef, type Ref } from '@tricolor/heap';
import { AddressMap, IntList, show } from '@tricolor/heap/collector';
import { append, type ForeignRoots, type Member, type Slab } from '@tricolor/heap/internal';
import { SlabTexts } from './arena';
import { type Board, PARKED, RUNNING, SAFE } from './board';

const MAX_NAMED_ROOTS = 1024;

/** What a thread leaves for the one that stops it. */
interface Mailbox {
  exact: Slab;
  /** Each word is followed by 1 if it is ambiguous, and 0 if it is a pin. */
  pinning: Slab;
}

/**
 * The roots that a stopping thread cannot reach by itself. Before a thread stands still it copies its roots to
 * its mailbox, and afterwards it reads back where their objects have gone.
 */
export class PublishedRoots implements ForeignRoots {
  /** The threads whose mailboxes count. It is `null` unless this thread has stopped the others. */
  others: Mailbox[] | null = null;
  private readonly mailboxes: Mailbox[] = [];
  private readonly published = new IntList<Ref>();
  private readonly names: SlabTexts;
  /** It never grows, so that it can be read without the lock. */
  private readonly named: Int32Array;

  constructor(private readonly board: Board) {
    this.names = new SlabTexts(board.slab('root names'));
    const slab = board.slab('named roots');
    this.named = board.locked(() => {
      if (slab.items.length === 0) slab.renew(MAX_NAMED_ROOTS, 0);
      return slab.items;
    });
  }

  /** The one-word view of a named root, which is made if it is new. */
  slotOf(name: string): Int32Array {
    if (typeof name !== 'string')
      throw new InvalidArgumentError(`A shared root has a string for its name, not ${show(name)}.`);
    return this.board.locked(() => {
      if (!this.names.has(name) && this.names.length === MAX_NAMED_ROOTS)
        throw new InvalidArgumentError(
          `Cannot make the shared root ${show(name)}: a heap has at most ${MAX_NAMED_ROOTS}.`,
        );
      const index = this.names.indexOf(name);
      return this.named.subarray(index, index + 1);
    });
  }

  publish(roots: Member['roots']): void {
    const { exact, pinning } = this.mailboxOf(this.board.thread);
    exact.count = pinning.count = this.published.length = 0;
    roots.update((ref) => {
      append(exact, ref);
      this.published.push(ref);
      return ref;
    });
    roots.forEachPinning((word, ambiguous) => {
      append(pinning, word);
      append(pinning, Number(ambiguous));
    });
  }

  readBack(roots: Member['roots']): void {
    const { published } = this;
    const { items } = this.mailboxOf(this.board.thread).exact;
    let next = 0;
    let moves: AddressMap | undefined;
    roots.update((ref) => {
      if (moves === undefined && next < published.length && published.at(next) === ref)
        return items[next++] as Ref;
      // A root was released in a safe region, and the order has changed.
      if (moves === undefined) {
        moves = new AddressMap();
        for (let i = 0; i < published.length; i++) moves.set(published.at(i), items[i]);
      }
      return (moves.get(ref) || ref) as Ref;
    });
  }

  /** Makes the others' roots count, once they all stand still. One may show as running for a moment, while it looks at the stop. */
  open(): void {
    const threads = this.board
      .threadsIn(SAFE, PARKED, RUNNING)
      .filter((thread) => thread !== this.board.thread);
    this.others = threads.map((thread) => this.mailboxOf(thread));
  }

  forEachPinning(visit: (word: number, ambiguous: boolean) => void): void {
    for (const { pinning } of this.others ?? []) {
      const { items, count } = pinning;
      for (let i = 0; i < count; i += 2) visit(items[i], items[i + 1] === 1);
    }
  }

  update(update: (ref: Ref) => Ref): void {
    if (this.others === null) return;
    const lists = this.others.map(({ exact }) => exact.items.subarray(0, exact.count));
    for (const slots of [
      this.named.subarray(
        0,
        this.board.locked(() => this.names.length),
      ),
      ...lists,
    ])
      for (let i = 0; i < slots.length; i++) if (isRef(slots[i])) slots[i] = update(slots[i] as Ref);
  }

  private mailboxOf(thread: number): Mailbox {
    this.mailboxes[thread] ??= {
      exact: this.board.slab('roots', thread),
      pinning: this.board.slab('pins', thread),
    };
    return this.mailboxes[thread];
  }
}
