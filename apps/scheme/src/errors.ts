/** A place in a source text. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A program could not be loaded, or raised something that it did not handle. */
export class SchemeError extends Error {
  override name = 'SchemeError';
}

/** Text that is no datum, or a datum that is no program. */
export class SchemeSyntaxError extends SchemeError {
  override name = 'SchemeSyntaxError';

  constructor(
    reason: string,
    readonly position: Position,
  ) {
    super(`${position.file}:${position.line}:${position.column}: ${reason}`);
  }
}

/** The program called `exit`. */
export class SchemeExit extends SchemeError {
  override name = 'SchemeExit';

  constructor(readonly status: number) {
    super(`The program exited with status ${status}.`);
  }
}
