import type { Position } from '../errors';

/** A stream of characters that knows its line and column. At the end, `peek` and `next` give ''. */
export class Source {
  /** Set by `#!fold-case`, which holds for the rest of the stream. */
  foldsCase = false;
  private index = 0;
  private line = 1;
  private column = 1;

  /** `refill` waits for more text, and returns '' when there is no more. */
  constructor(
    private readonly file: string,
    private text: string,
    private refill?: () => string,
  ) {}

  get position(): Position {
    return { file: this.file, line: this.line, column: this.column };
  }

  /** Whether `peek` is sure not to wait. */
  get ready(): boolean {
    return this.index < this.text.length || this.refill === undefined;
  }

  peek(): string {
    if (this.index === this.text.length) {
      this.text = this.refill?.() ?? '';
      this.index = 0;
      if (this.text === '') this.refill = undefined;
    }
    const code = this.text.codePointAt(this.index);
    return code === undefined ? '' : this.text.slice(this.index, this.index + (code > 0xffff ? 2 : 1));
  }

  next(): string {
    const char = this.peek();
    this.index += char.length;
    if (char === '\n') {
      this.line++;
      this.column = 1;
    } else if (char !== '') this.column++;
    return char;
  }

  /** Takes the next character if it is `char`. */
  accept(char: string): boolean {
    return this.peek() === char && this.next() === char;
  }

  takeWhile(pattern: RegExp): string {
    let taken = '';
    while (pattern.test(this.peek())) taken += this.next();
    return taken;
  }

  /** The rest of the line. Its ending is consumed, and left out. */
  takeLine(): string {
    const line = this.takeWhile(/[^\r\n]/);
    this.accept('\r');
    this.accept('\n');
    return line;
  }
}
