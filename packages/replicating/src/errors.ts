import { TricolorError } from '@tricolor/heap';

/** The program wrote to an object after `freeze`. Nothing was stored. */
export class FrozenObjectError extends TricolorError {
  override name = 'FrozenObjectError';
}
