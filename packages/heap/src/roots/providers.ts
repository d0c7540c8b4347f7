import type { RootProvider } from '../api';
import { show } from '../arguments';
import { InvalidArgumentError, ReleasedRootError } from '../errors';

export type Slots = ReturnType<RootProvider>;

/** The root providers of a heap, and the slots that they gave at the latest `open`. */
export class Providers {
  exact: Slots[] = [];
  ambiguous: Slots[] = [];
  private readonly entries = new Set<{ provider: RootProvider; ambiguous: boolean }>();

  get count(): number {
    return this.entries.size;
  }

  add(provider: RootProvider, ambiguous: boolean): { release(): void } {
    const entry = { provider, ambiguous };
    this.entries.add(entry);
    return {
      release: (): void => {
        if (!this.entries.delete(entry))
          throw new ReleasedRootError('This root provider was released already.');
        this.exact = [];
        this.ambiguous = [];
      },
    };
  }

  open(): void {
    const exact: Slots[] = [];
    const ambiguous: Slots[] = [];
    for (const entry of this.entries) {
      const slots = entry.provider();
      if (!(slots instanceof Int32Array || Array.isArray(slots))) {
        throw new InvalidArgumentError(
          `A root provider must return an Int32Array or an array, not ${show(slots)}.`,
        );
      }
      if (isDetached(slots)) {
        throw new InvalidArgumentError(
          'A root provider returned a detached view. Make the view anew after a WebAssembly.Memory has grown.',
        );
      }
      // A compacting collector would move the reference in such a slot twice.
      if (!entry.ambiguous && exact.some((other) => overlap(other, slots))) {
        throw new InvalidArgumentError(
          'Two root providers returned the same slots. Each slot may be given once.',
        );
      }
      (entry.ambiguous ? ambiguous : exact).push(slots);
    }
    this.exact = exact;
    this.ambiguous = ambiguous;
  }
}

/** A detached view looks empty, which would silently drop all of its roots. */
function isDetached(slots: Slots): boolean {
  if (Array.isArray(slots) || slots.length > 0) return false;
  try {
    slots.subarray(0, 0);
    return false;
  } catch {
    return true;
  }
}

function overlap(a: Slots, b: Slots): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return a === b && a.length > 0;
  const end = Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
  return a.buffer === b.buffer && Math.max(a.byteOffset, b.byteOffset) < end;
}
