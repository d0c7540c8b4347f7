import { NULL } from '@tricolor/heap';
import { IntList } from '@tricolor/heap/collector';
import { feed, type Source } from '../graph/feed';
import type { ItemStack } from '../graph/item-stack';
import { type Decoder, Pending, PIECE_BYTES } from '../graph/pending';
import type { Runtime } from '../runtime';
import { FALSE, TRUE } from '../values/immediates';
import { END, QUOTE, Scanner, startsNumber } from './scanner';
import { bytesOf, Transcoder } from './transcoder';

const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const COMMA = 0x2c;
const COLON = 0x3a;
const LETTER_T = 0x74;
const LETTER_F = 0x66;
const LETTER_N = 0x6e;

/** What may come next. */
const VALUE = 0;
const FIRST_VALUE = 1;
const KEY = 2;
const FIRST_KEY = 3;
const AFTER_KEY = 4;
const AFTER_VALUE = 5;

export function parseJSON(runtime: Runtime, input: unknown): unknown {
  const transcoder = new Transcoder();
  const whole = typeof input === 'string' ? input : bytesOf(input);
  return runtime.build((items) => {
    const parser = new Parser(items, transcoder);
    if (whole.length <= PIECE_BYTES) parser.consume(transcoder.convert(whole, true), true);
    else consumeInPieces(parser, transcoder, whole);
    return items.result(runtime.anything);
  });
}

export function parseJSONStream(runtime: Runtime, source: Source): Promise<unknown> {
  const transcoder = new Transcoder();
  return feed(runtime, source, transcoder, runtime.anything, (items) => new Parser(items, transcoder));
}

/** A large document is never copied whole. */
function consumeInPieces(parser: Parser, transcoder: Transcoder, whole: string | Uint8Array): void {
  const pending = new Pending();
  for (let start = 0; start < whole.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    pending.add(
      transcoder.convert(typeof whole === 'string' ? whole.slice(start, end) : whole.subarray(start, end)),
    );
    if (pending.isDue) pending.giveTo(parser, false);
  }
  pending.giveTo(parser, true);
}

/** The grammar of JSON (ECMA-404) as a machine with a stack, so depth is no limit and it can stop after any token. */
class Parser implements Decoder {
  private state = VALUE;
  /** The innermost open container: twice its place among the items, plus 1 for an object. It is -1 outside them all. */
  private open = -1;
  private readonly outer = new IntList();
  private readonly scanner: Scanner;

  constructor(
    private readonly items: ItemStack,
    private readonly transcoder: Transcoder,
  ) {
    this.scanner = new Scanner(items.text, transcoder);
  }

  consume(bytes: Uint8Array, isLast: boolean): number {
    const { scanner } = this;
    scanner.begin(bytes, isLast);
    for (;;) {
      const byte = scanner.skipSpace();
      if (byte === END && isLast && this.transcoder.endsInHalfUnit)
        scanner.fail('the text ends in half of a UTF-16 unit');
      if (byte === END && (!isLast || (this.open < 0 && this.state === AFTER_VALUE))) break;
      if (!this.take(byte)) break;
    }
    return scanner.at;
  }

  /** Takes the token that starts with a byte, and tells if all of it was there. */
  private take(byte: number): boolean {
    const { scanner, state } = this;
    if (state === AFTER_VALUE) this.takeSeparator(byte);
    else if (state === AFTER_KEY) {
      if (byte !== COLON) scanner.refuse('":" after a key');
      scanner.at++;
      this.state = VALUE;
    } else if (
      byte === (state === FIRST_KEY ? CLOSE_BRACE : CLOSE_BRACKET) &&
      (state === FIRST_KEY || state === FIRST_VALUE)
    )
      this.close();
    else return state === KEY || state === FIRST_KEY ? this.takeKey(byte) : this.takeValue(byte);
    return true;
  }

  private takeKey(byte: number): boolean {
    const { scanner, items } = this;
    if (byte !== QUOTE)
      scanner.refuse(this.state === KEY ? 'a key in double quotes' : 'a key in double quotes or "}"');
    if (!scanner.readString()) return false;
    items.pushKey(items.text);
    this.state = scanner.skip(COLON) ? VALUE : AFTER_KEY;
    return true;
  }

  private takeValue(byte: number): boolean {
    const { scanner, items } = this;
    if (byte === QUOTE) {
      if (!scanner.readString()) return false;
      items.pushText(items.text);
    } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      scanner.at++;
      this.outer.push(this.open);
      this.open = 2 * items.open() + (byte === OPEN_BRACE ? 1 : 0);
      this.state = byte === OPEN_BRACE ? FIRST_KEY : FIRST_VALUE;
      return true;
    } else if (startsNumber(byte)) {
      if (!scanner.readNumber()) return false;
      items.pushNumber(scanner.number[0]);
    } else {
      if (byte !== LETTER_T && byte !== LETTER_F && byte !== LETTER_N) scanner.refuse('a value');
      if (!scanner.readWord(byte === LETTER_T ? 'true' : byte === LETTER_F ? 'false' : 'null')) return false;
      items.push(byte === LETTER_T ? TRUE : byte === LETTER_F ? FALSE : NULL);
    }
    this.endValue();
    return true;
  }

  private takeSeparator(byte: number): void {
    const { scanner, open } = this;
    if (open < 0) scanner.refuse('the end of the text');
    const isObject = (open & 1) === 1;
    if (byte === COMMA) this.endValue();
    else if (byte === (isObject ? CLOSE_BRACE : CLOSE_BRACKET)) this.close();
    else scanner.refuse(isObject ? '"," or "}"' : '"," or "]"');
  }

  /** Takes a comma too, if that comes next. */
  private endValue(): void {
    const { items, open } = this;
    if (open < 0 || !this.scanner.skip(COMMA)) this.state = AFTER_VALUE;
    else if ((open & 1) === 1) this.state = KEY;
    else {
      this.state = VALUE;
      items.relieve(items.runtime.arrays, open >> 1);
    }
  }

  private close(): void {
    const { items, open } = this;
    const at = open >> 1;
    if ((open & 1) === 1) items.runtime.objects.content.fill(items, at, true);
    else items.runtime.arrays.fill(items, at);
    items.dropTo(at + 1);
    this.scanner.at++;
    this.open = this.outer.pop();
    this.endValue();
  }
}
