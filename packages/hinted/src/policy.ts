import { checkNumber, checkOptions } from '@tricolor/heap/collector';

/** What is known when an allocation finds no room. */
export interface HintOutlook {
  readonly usedBytes: number;
  readonly heapBytes: number;
  /** In the objects hinted since the last collection. */
  readonly hintedBytes: number;
  /** What the latest backup trace left, or 0 before the first. */
  readonly tracedBytes: number;
  /** The share of its hinted bytes that the last collection reclaimed, or 1 if that was a backup trace. */
  readonly accuracy: number;
}

/** Chooses the collection that a failed allocation starts. It must not use the heap. */
export type BackupPolicy = (outlook: HintOutlook) => 'hinted' | 'backup';

/**
 * The default policy. All that was added since the last backup trace may be garbage, and it chooses a hinted
 * collection while the hints promise at least `share` of that (default 0.75).
 */
export function backupByYield(options: { share?: number } = {}): BackupPolicy {
  const share = checkNumber('share', checkOptions('backupByYield', options, ['share']).share ?? 0.75, 0, 1);
  return ({ usedBytes, hintedBytes, tracedBytes, accuracy }): 'hinted' | 'backup' =>
    hintedBytes > 0 && hintedBytes * accuracy >= share * (usedBytes - tracedBytes) ? 'hinted' : 'backup';
}
