import { TricolorError } from '@tricolor/heap';
import type { Anchor } from './anchor';

/** What Node passes to a custom inspection. */
export interface InspectOptions {
  maxArrayLength?: number | null;
  /** Our own: how many more objects this inspection may show. */
  budget?: { objects: number };
}

export type Inspect = (value: unknown, options: InspectOptions & { depth: number }) => string;

/** These hold whatever the options say, since a graph may have cycles, and millions of objects. */
const MOST = { depth: 16, objects: 1000, entries: 10_000 };
const USUAL_ENTRIES = 100;

/** The text for `console.log`: the schema's name and a shallow copy, whose handles are shown in the same way. */
export function preview(
  anchor: Anchor,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const { layout } = anchor;
  const budget = options.budget ?? { objects: MOST.objects };
  const levels = Math.min(depth ?? MOST.depth, MOST.depth);
  if (!anchor.isLive) return `[released ${layout.name} handle]`;
  if (levels < 0 || budget.objects-- <= 0) return `[${layout.name} handle]`;
  try {
    return layout.handles.scope(() => {
      const { form } = layout;
      const { entries, size } = layout.sample(
        anchor,
        Math.min(options.maxArrayLength ?? USUAL_ENTRIES, MOST.entries),
      );
      const copy = form.create();
      entries.forEach(([key, value], index) => {
        form.put(copy, key, value, index);
      });
      const more = size > entries.length ? ` ... ${size - entries.length} more` : '';
      return `${layout.name} ${inspect(copy, { ...options, budget, depth: levels })}${more}`;
    });
  } catch (error) {
    // The heap may be disposed or given up, and logging must work then too.
    if (!(error instanceof TricolorError)) throw error;
    return `[${layout.name} handle: ${error.message}]`;
  }
}
