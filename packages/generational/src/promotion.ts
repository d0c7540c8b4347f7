import { checkInteger, checkOptions } from '@tricolor/heap/collector';

/** An age takes three header bits. */
export const MAX_AGE = 7;

/** When a young object becomes old (handbook 9.6). */
export interface Promotion {
  readonly name: string;
  /** The most minor collections that an object survives and stays young. */
  readonly maxAge: number;
  /** The bytes of survivors to aim at, given the nursery's size. The survivor space holds twice as many. */
  targetBytes(nurseryBytes: number): number;
}

/** The options of `survivorSpaces`. */
export interface SurvivorOptions {
  /** From 1 to 7. Default: 7. */
  maxAge?: number;
  /** Default: a sixteenth of the nursery. Whatever is given, survivors fill at most half of the nursery. */
  targetBytes?: number;
}

/** Promotes every survivor at its first collection. */
export function enMasse(): Promotion {
  return { name: 'en-masse', maxAge: 0, targetBytes: (): number => 0 };
}

/**
 * Copies survivors within the young generation until they reach the tenuring age. After each minor collection
 * that age is set so that about `targetBytes` stay young, as in Ungar and Jackson's feedback (handbook 9.7).
 */
export function survivorSpaces(options: SurvivorOptions = {}): Promotion {
  const { maxAge = MAX_AGE, targetBytes } = checkOptions('survivorSpaces', options, [
    'maxAge',
    'targetBytes',
  ]);
  checkInteger('maxAge', maxAge, 1, MAX_AGE);
  if (targetBytes !== undefined) checkInteger('targetBytes', targetBytes, 1, 2 ** 32);
  return {
    name: 'survivor-spaces',
    maxAge,
    targetBytes: (nurseryBytes): number => Math.min(targetBytes ?? nurseryBytes / 16, nurseryBytes / 4),
  };
}
