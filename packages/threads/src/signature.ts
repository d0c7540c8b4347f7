import { type Collector, InvalidArgumentError } from '@tricolor/heap';
import type { Memory } from '@tricolor/heap/collector';

/** What a plan has made of its memory. Threads find the same tables and cells only if they agree on it. */
export interface Layout {
  /** What the collector's parts have declared with `Memory.declare`. */
  options: Record<string, string>;
  tableWords: number;
}

/** All that the mutators of a heap must agree on. Its options include the capabilities. It is cloneable. */
export interface Signature extends Layout {
  collector: string;
}

/** Call it once the collector has made its plan over the memory. */
export function layoutOf(memory: Memory): Layout {
  return { options: { ...memory.declared }, tableWords: memory.reservedWords };
}

export function signatureOf({ name, capabilities, extraWords = 0 }: Collector, memory: Memory): Signature {
  const { options, tableWords } = layoutOf(memory);
  const { moves, pins } = capabilities;
  const traits = { moves: String(moves), pins: String(pins), extraWords: String(extraWords) };
  return { collector: name, options: { ...options, ...traits }, tableWords };
}

/** Refuses a thread whose collector is not the one that the heap was made with. */
export function checkSignature(made: Signature, given: Signature): void {
  const difference =
    made.collector === given.collector
      ? differenceOf(made, given, Object.keys({ ...made.options, ...given.options }))
      : `and not ${given.collector}`;
  if (difference === undefined) return;
  throw new InvalidArgumentError(
    `The heap was made with ${made.collector}, ${difference}. Attach with the same collector and options.`,
  );
}

/** Refuses a helper whose plan is not the mutator's. It may leave out options that concern mutators alone, such as a barrier. */
export function checkHelperLayout(made: Layout, given: Layout): void {
  const difference = differenceOf(made, given, Object.keys(given.options));
  if (difference === undefined) return;
  throw new InvalidArgumentError(
    `The heap's collector was made ${difference}. The helper's script must make the same collector, with the same options.`,
  );
}

function differenceOf(made: Layout, given: Layout, options: string[]): string | undefined {
  const option = options.find((each) => made.options[each] !== given.options[each]);
  if (option !== undefined)
    return `with other options: its ${option} is ${made.options[option]}, and not ${given.options[option]}`;
  if (made.tableWords === given.tableWords) return undefined;
  return `with other options: its side tables take ${made.tableWords} words, and not ${given.tableWords}`;
}
