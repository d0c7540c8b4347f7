import { type Address, type Memory, sizeOf, typeIdOf, WORD_BYTES } from '@tricolor/heap/collector';
import { COLLATERAL, HINTED } from './hint-table';

/** Bytes, summed over all collections so far. */
export interface HintFigures {
  /** In the objects that the program hinted. */
  hintedBytes: number;
  /** In the hinted objects that died. With hints per block, their dead neighbours count too. */
  reclaimedBytes: number;
  /** In the objects that the program hinted, and a collection then reached. */
  wronglyHintedBytes: number;
  /** In the objects that only a backup trace found dead, without a hint. */
  leakedBytes: number;
}

export function noFigures(): HintFigures {
  return { hintedBytes: 0, reclaimedBytes: 0, wronglyHintedBytes: 0, leakedBytes: 0 };
}

/** Adds up what became of objects, by type. */
export class HintTally {
  /** By type id. */
  readonly figures = new Map<number, HintFigures>();

  constructor(private readonly memory: Memory) {}

  /** `'undecided'` is the fate of a white object in a collection that gave up. */
  record(obj: Address, fate: 'live' | 'dead' | 'undecided'): void {
    const { words } = this.memory;
    const header = words[obj];
    const byProgram = (header & (HINTED | COLLATERAL)) === HINTED;
    if (!byProgram && fate !== 'dead') return;
    const figures = this.figuresOf(typeIdOf(header));
    const bytes = sizeOf(words, obj) * WORD_BYTES;
    if (byProgram) figures.hintedBytes += bytes;
    if (fate === 'live') figures.wronglyHintedBytes += bytes;
    if (fate === 'dead') figures[(header & HINTED) === 0 ? 'leakedBytes' : 'reclaimedBytes'] += bytes;
  }

  private figuresOf(typeId: number): HintFigures {
    const figures = this.figures.get(typeId) ?? noFigures();
    this.figures.set(typeId, figures);
    return figures;
  }
}
