import { semispace } from '@tricolor/copying';
import { generational } from '@tricolor/generational';
import type { Collector } from '@tricolor/heap';
import { hinted } from '@tricolor/hinted';
import { residency } from '@tricolor/residency';
import { markSweep } from '@tricolor/tracing';

const genMarkSweep = (): Collector => generational({ mature: markSweep() });

const recipes: Record<string, () => Collector> = {
  default: genMarkSweep,
  'mark-sweep': markSweep,
  semispace,
  'gen-mark-sweep': genMarkSweep,
  'gen-copy': (): Collector => generational({ mature: semispace() }),
  hinted,
  residency,
};

/** Every collector by name, with its default options. `default` is the best all-rounder. */
export const catalog: Readonly<Record<string, () => Collector>> = Object.freeze(
  // Without a prototype, a name that a user typed, such as "constructor", finds nothing.
  Object.assign(
    Object.create(null),
    Object.fromEntries(
      Object.entries(recipes).map(([name, make]) => [name, (): Collector => ({ ...make(), name })]),
    ),
  ),
);
