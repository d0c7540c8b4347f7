import { TricolorError } from '@tricolor/heap';

/** A text is not JSON. `line` and `column` count from 1, and a column is a UTF-16 code unit. */
export class JSONError extends TricolorError {
  override name = 'JSONError';

  constructor(
    reason: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`The JSON is invalid at line ${line}, column ${column}: ${reason}.`);
  }
}
