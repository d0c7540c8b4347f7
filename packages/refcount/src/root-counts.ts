import type { Ref } from '@tricolor/heap';
import { AddressMap, type Host, IntList } from '@tricolor/heap/collector';
import type { CountTable } from './count-table';
import { ROOTED } from './header-bits';
import type { Reclaimer } from './reclaimer';

/** Counts the roots that no barrier reports, for the length of a pause. */
export class RootCounts {
  private readonly counted = new IntList<Ref>();

  /** With `'provided'`, a barrier counts root handles and the shadow stack all the time. */
  constructor(
    private readonly host: Host,
    private readonly counts: CountTable,
    private readonly reclaimer: Reclaimer,
    private readonly unreported: 'all' | 'provided',
  ) {}

  get externalBytes(): number {
    return this.counted.byteLength;
  }

  add(): void {
    const first = this.counted.length;
    this.adopt(this.host.roots.pinned());
    for (let i = first; i < this.counted.length; i++) this.counts.increment(this.counted.at(i));
  }

  /** Takes over the counts that a trace has given to these roots. */
  adopt(pinned: readonly Ref[]): void {
    const note = (obj: Ref): Ref => {
      this.host.memory.words[obj] |= ROOTED;
      this.counted.push(obj);
      return obj;
    };
    for (const obj of pinned) note(obj);
    this.host.roots.update(note, this.unreported);
  }

  remove(): void {
    const { words } = this.host.memory;
    while (this.counted.length > 0) {
      const obj = this.counted.pop();
      words[obj] &= ~ROOTED;
      this.reclaimer.decrement(obj);
    }
  }

  /** Visits the target of each root that the barrier has counted: all of them, less those of providers. */
  forEachReported(visit: (obj: Ref) => void): void {
    if (this.unreported === 'all') return;
    const provided = new AddressMap();
    const add =
      (change: number) =>
      (obj: Ref): Ref => {
        provided.set(obj, provided.get(obj) + change);
        if (change < 0 && provided.get(obj) < 0) visit(obj);
        return obj;
      };
    this.host.roots.update(add(1), 'provided');
    this.host.roots.update(add(-1));
  }
}
