import { viewOf } from '../values/leaves';
import type { Packed } from '../values/packed';
import { JSONError } from './error';
import type { Transcoder } from './transcoder';

/** What `skipSpace` gives at the end of the bytes. */
export const END = -1;
export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const SPACE = 0x20;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const LETTER_E = 0x65;
const LETTER_U = 0x75;
const LOWER_CASE = 0x20;
/** The unit for the byte after a backslash, or 0. */
const ESCAPES = Uint8Array.from({ length: 256 }, (_, byte) =>
  '"\\/\b\f\n\r\t'.charCodeAt('"\\/bfnrt'.indexOf(String.fromCharCode(byte))),
);
/** Integers below 2^53 and these powers of ten are exact as doubles, so their product or quotient is rounded correctly (Clinger, 1990). */
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** V8's longest string. A longer one could be stored, and never read. */
const MAX_STRING_UNITS = 2 ** 29 - 24;

/**
 * Reads the tokens of JSON from UTF-8 that comes in pieces, and keeps count of lines and columns. A method that
 * meets the end of a piece within a token returns `false`, and leaves `at` at that token's start.
 */
export class Scanner {
  at = 0;
  /** The value of the latest number. */
  readonly number = new Float64Array(1);
  private bytes: Uint8Array = new Uint8Array(0);
  private view = viewOf(this.bytes);
  private isLast = false;
  private line = 1;
  /** Where the line would start in this piece if each unit took one byte. */
  private lineStart = 0;
  /** Where the latest carriage return ended, since a line feed there begins no further line. */
  private returnEnd = -1;
  private units = new Uint16Array(32);

  /** `text` takes each string. */
  constructor(
    private readonly text: Packed,
    private readonly transcoder: Transcoder,
  ) {}

  /** Goes on in a piece that starts with what was left of the one before. */
  begin(bytes: Uint8Array, isLast: boolean): void {
    this.lineStart -= this.at;
    this.returnEnd -= this.at;
    this.at = 0;
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.isLast = isLast;
  }

  /** Moves to the next token, and returns its first byte. */
  skipSpace(): number {
    const { bytes, at } = this;
    return at < bytes.length && bytes[at] > SPACE ? bytes[at] : this.skipSomeSpace();
  }

  /** Takes the next byte if it is this one. */
  skip(byte: number): boolean {
    const isNext = this.at < this.bytes.length && this.bytes[this.at] === byte;
    if (isNext) this.at++;
    return isNext;
  }

  readWord(word: string): boolean {
    const { bytes, at } = this;
    for (let i = 1; i < word.length; i++) {
      if (at + i === bytes.length && !this.isLast) return false;
      if (bytes[at + i] !== word.charCodeAt(i)) this.refuse(`the rest of "${word}"`, at + i);
    }
    this.at = at + word.length;
    return true;
  }

  readString(): boolean {
    const { bytes, view } = this;
    const start = this.at + 1;
    let at = start;
    for (const last = bytes.length - 4; at <= last; at += 4) {
      const special = specialBytesOf(view.getInt32(at, true));
      if (special === 0) continue;
      at += bytesBefore(special);
      if (bytes[at] !== QUOTE || at - start > MAX_STRING_UNITS) break;
      this.text.setBytes(bytes, view, start, at - start);
      this.at = at + 1;
      return true;
    }
    return this.readOtherString(start);
  }

  readNumber(): boolean {
    const { bytes } = this;
    const end = bytes.length;
    const isNegative = bytes[this.at] === MINUS;
    const first = isNegative ? this.at + 1 : this.at;
    let at = first;
    let digits = 0;
    for (; at < end && isDigit(bytes[at]); at++) digits = 10 * digits + (bytes[at] - ZERO);
    if (at === first) return this.lacks('a digit', at);
    if (at > first + 1 && bytes[first] === ZERO) this.fail('a number cannot have a leading zero', first + 1);
    let power = 0;
    if (at < end && bytes[at] === POINT) {
      for (at++; at < end && isDigit(bytes[at]); at++, power--) digits = 10 * digits + (bytes[at] - ZERO);
      if (power === 0) return this.lacks('a digit after the decimal point', at);
    }
    if (at < end && (bytes[at] | LOWER_CASE) === LETTER_E) {
      const sign = ++at < end ? bytes[at] : END;
      const start = sign === MINUS || sign === PLUS ? ++at : at;
      let exponent = 0;
      for (; at < end && isDigit(bytes[at]); at++) exponent = 10 * exponent + (bytes[at] - ZERO);
      if (at === start) return this.lacks('a digit of the exponent', at);
      power += sign === MINUS ? -exponent : exponent;
    }
    if (at === end && !this.isLast) return false;
    let value = digits;
    if (digits >= 2 ** 53 || Math.abs(power) >= EXACT_POWERS.length)
      value = Number(this.text.setBytes(bytes, this.view, first, at - first).toString());
    else if (power !== 0) value = power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
    this.number[0] = isNegative ? -value : value;
    this.at = at;
    return true;
  }

  /** Throws because something else was expected. */
  refuse(expected: string, at = this.at): never {
    if (at >= this.bytes.length) this.fail(`expected ${expected}, but the text ends`, at);
    const [character] = new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes.slice(at, at + 4));
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    this.fail(
      `expected ${expected}, not ${/[!-~]/.test(character) ? JSON.stringify(character) : `U+${code}`}`,
      at,
    );
  }

  fail(reason: string, at = this.at): never {
    throw new JSONError(reason, this.line, at - this.lineStart + 1);
  }

  /** For a token that is cut short, perhaps only by the end of the piece. */
  private lacks(expected: string, at: number): false {
    return at >= this.bytes.length && !this.isLast ? false : this.refuse(expected, at);
  }

  private skipSomeSpace(): number {
    const { bytes } = this;
    for (let { at } = this; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === SPACE || byte === TAB) continue;
      if (byte !== LINE_FEED && byte !== RETURN) {
        this.at = at;
        return byte;
      }
      if (byte === RETURN || at !== this.returnEnd) this.line++;
      if (byte === RETURN) this.returnEnd = at + 1;
      this.lineStart = at + 1;
    }
    this.at = bytes.length;
    return END;
  }

  /** A string with escapes or with other than ASCII, or one near the end of the piece. */
  private readOtherString(start: number): boolean {
    const { bytes, view, lineStart } = this;
    const end = bytes.length;
    let { units } = this;
    let length = 0;
    let seen = 0;
    let at = start;
    while (at < end) {
      if (length + 8 > units.length) units = this.growUnits(start);
      if (at + 4 <= end) {
        const word = view.getInt32(at, true);
        const special = specialBytesOf(word);
        units[length] = word & 0xff;
        units[length + 1] = (word >> 8) & 0xff;
        units[length + 2] = (word >> 16) & 0xff;
        units[length + 3] = word >>> 24;
        if (special === 0) {
          length += 4;
          at += 4;
          continue;
        }
        length += bytesBefore(special);
        at += bytesBefore(special);
      }
      let unit = bytes[at];
      if (unit >= SPACE && unit < 0x80 && unit !== QUOTE && unit !== BACKSLASH) {
        units[length++] = unit;
        at++;
        continue;
      }
      if (unit === QUOTE) {
        if (length > MAX_STRING_UNITS) this.refuseLength(start);
        this.text.setUnits(units, length, seen <= 0xff);
        this.at = at + 1;
        return true;
      }
      if (unit < SPACE) this.refuse('a quote to end the string, or an escape', at);
      // No escape or character takes more than six bytes.
      if (at + 6 > end && !this.isLast) break;
      if (unit === BACKSLASH) {
        const isCode = bytes[at + 1] === LETTER_U;
        unit = isCode
          ? this.codeAt(at + 2)
          : ESCAPES[bytes[at + 1]] || this.refuse('one of "\\/bfnrtu after a backslash', at + 1);
        at += isCode ? 6 : 2;
      } else {
        const size = unit < 0xe0 ? 2 : unit < 0xf0 ? 3 : 4;
        unit = this.characterAt(at, size);
        at += size;
        this.lineStart += size === 4 ? 2 : size - 1;
        if (size === 4) {
          units[length++] = 0xd7c0 + (unit >> 10);
          unit = 0xdc00 | (unit & 0x3ff);
        }
      }
      seen |= unit;
      units[length++] = unit;
    }
    if (this.isLast) this.refuse('a quote to end the string', end);
    this.lineStart = lineStart;
    return false;
  }

  private growUnits(start: number): Uint16Array<ArrayBuffer> {
    if (this.units.length > MAX_STRING_UNITS) this.refuseLength(start);
    const units = new Uint16Array(4 * this.units.length);
    units.set(this.units);
    this.units = units;
    return units;
  }

  private refuseLength(start: number): never {
    this.fail(`a string is longer than ${MAX_STRING_UNITS} units`, Math.max(start - 1, this.lineStart));
  }

  /** Four hexadecimal digits. */
  private codeAt(start: number): number {
    let code = 0;
    for (let at = start; at < start + 4; at++) {
      const byte = this.bytes[at];
      const letter = (byte | LOWER_CASE) - 0x61;
      if (!isDigit(byte) && !(letter >= 0 && letter < 6)) this.refuse('a hexadecimal digit', at);
      code = 16 * code + (isDigit(byte) ? byte - ZERO : 10 + letter);
    }
    return code;
  }

  private characterAt(start: number, size: number): number {
    const { bytes } = this;
    let code = bytes[start] & (0x7f >> size);
    let isValid = bytes[start] >= 0xc0 && bytes[start] < 0xf8;
    for (let at = start + 1; at < start + size; at++) {
      isValid &&= (bytes[at] & 0xc0) === 0x80;
      code = (code << 6) | (bytes[at] & 0x3f);
    }
    const least = size === 2 ? 0x80 : size === 3 ? 0x800 : 0x10000;
    const isSurrogate = code >= 0xd800 && code < 0xe000;
    if (isValid && code >= least && code <= 0x10ffff && (!isSurrogate || this.transcoder.encodesSurrogates))
      return code;
    this.fail(
      `the byte 0x${bytes[start].toString(16)} begins no character of UTF-8. Save the text as UTF-8 or UTF-16`,
      start,
    );
  }
}

/** A high bit for each of four bytes that is a quote, a backslash, a control or not ASCII. Those above the lowest may be false. */
function specialBytesOf(word: number): number {
  return (
    (word | (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) &
    0x80808080
  );
}

function bytesBefore(special: number): number {
  return (31 - Math.clz32(special & -special)) >> 3;
}

export function startsNumber(byte: number): boolean {
  return byte === MINUS || isDigit(byte);
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= NINE;
}
