import type { Ref } from '@tricolor/heap';
import { AddressMap } from '@tricolor/heap/collector';
import type { BaseHandle } from './handle';
import type { Layout } from './layouts/layout';

/** Numbers objects from 0 in the order that a walk meets them. It goes by address, so the walk must not collect. */
export class Numbering {
  readonly layouts: Layout[] = [];
  private readonly objects: Ref[] = [];
  private readonly numbers = new AddressMap();

  constructor(root: BaseHandle | null) {
    if (root !== null) this.add(root.$layout.handles.refOf(root), root.$layout);
  }

  /** -1 for an object that has not been added. */
  numberOf(obj: Ref): number {
    return this.numbers.get(obj) - 1;
  }

  add(obj: Ref, layout: Layout): number {
    const known = this.numberOf(obj);
    if (known >= 0) return known;
    this.layouts.push(layout);
    this.numbers.set(obj, this.objects.push(obj));
    return this.objects.length - 1;
  }

  /** Also visits the objects that are added meanwhile. */
  forEach(visit: (obj: Ref, layout: Layout, number: number) => void): void {
    for (let number = 0; number < this.objects.length; number++) {
      visit(this.objects[number], this.layouts[number], number);
    }
  }
}
