import { type Heap, type Ref, UnsupportedError } from '@tricolor/heap';
import { PAGE_SHIFT, PAGE_WORDS, planOf } from '@tricolor/heap/collector';
import { EVACUATED, FREE } from './page-table';
import { ResidencyPlan } from './residency-plan';

/** An entry of the page table, between collections. */
export interface PageInfo {
  /** What the next collection will do with the page, unless something on it is pinned. */
  status: 'evacuated' | 'promoted';
  /** The share of it that the last collection measured, and that has been handed out since. */
  residency: number;
  /** The collections that it has come through, up to 255. */
  age: number;
}

/** Describes the page of an object, or returns `null` for a large or fixed object, which is always promoted. */
export function pageOf(heap: Heap, obj: Ref): PageInfo | null {
  const plan = planOf(heap);
  if (!(plan instanceof ResidencyPlan))
    throw new UnsupportedError('pageOf needs a heap whose collector is residency().');
  // It refuses what is not an object.
  heap.typeOf(obj);
  const { table } = plan.space;
  const page = obj >> PAGE_SHIFT;
  if (table.status(page) === FREE) return null;
  return {
    status: table.status(page) === EVACUATED ? 'evacuated' : 'promoted',
    residency: table.occupied(page) / PAGE_WORDS,
    age: table.age(page),
  };
}
