import { InvalidArgumentError } from '@tricolor/heap';
import { describe } from '../describe';
import type { Intake } from '../graph/feed';
import { classOf, viewOf } from '../values/leaves';
import { JSONError } from './error';

const NO_BYTES = new Uint8Array(0);
/** Enough to tell the encodings apart. */
const SNIFFED_BYTES = 4;
const LONE_SURROGATE = /\p{Surrogate}/u;

const ENCODER = new TextEncoder();

type Encoding = 'text' | 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * Turns text, or bytes in UTF-8 or UTF-16, into UTF-8 with no byte-order mark. JavaScript's strings may hold a surrogate
 * that has no partner, which UTF-8 cannot. So here a surrogate may get three bytes, like any other unit.
 */
export class Transcoder implements Intake {
  private encoding: Encoding | null = null;
  private held: Uint8Array = NO_BYTES;
  private room: Uint8Array = NO_BYTES;
  /** Whether the last byte of the input was half of a unit. */
  endsInHalfUnit = false;

  /** Whether surrogates in its output are its own, and no fault of the input. */
  get encodesSurrogates(): boolean {
    return this.encoding !== 'utf-8';
  }

  /** The result is good until the next call. */
  convert(chunk: unknown, isLast = false): Uint8Array {
    const isText = typeof chunk === 'string';
    const hasBegun = this.encoding !== null || this.held.length > 0;
    if (hasBegun && isText !== (this.encoding === 'text'))
      throw new InvalidArgumentError('The chunks of a JSON stream must be all strings or all bytes.');
    if (isText) {
      if (chunk !== '') this.encoding = 'text';
      return this.encodeText(!hasBegun && chunk.startsWith('\ufeff') ? chunk.slice(1) : chunk);
    }
    let bytes = joined(this.held, bytesOf(chunk));
    this.held = NO_BYTES;
    if (this.encoding === null) {
      if (bytes.length < SNIFFED_BYTES && !isLast) {
        this.held = Uint8Array.from(bytes);
        return NO_BYTES;
      }
      const [encoding, markBytes] = sniff(bytes);
      this.encoding = encoding;
      bytes = bytes.subarray(markBytes);
    }
    if (this.encoding === 'utf-8') return bytes;
    const count = bytes.length >>> 1;
    this.held = Uint8Array.from(bytes.subarray(2 * count));
    this.endsInHalfUnit = this.held.length > 0;
    const view = viewOf(bytes);
    const isLittle = this.encoding === 'utf-16le';
    return encodeUnits(this.roomFor(count), count, (index) => view.getUint16(2 * index, isLittle));
  }

  finish(): Uint8Array {
    return this.encoding === null ? this.convert(NO_BYTES, true) : NO_BYTES;
  }

  private roomFor(units: number): Uint8Array {
    if (this.room.length < 3 * units) this.room = new Uint8Array(3 * units);
    return this.room;
  }

  private encodeText(text: string): Uint8Array {
    const room = this.roomFor(text.length);
    const { written } = ENCODER.encodeInto(text, room);
    const isExact =
      written === text.length ||
      ((text as { isWellFormed?(): boolean }).isWellFormed?.() ?? !LONE_SURROGATE.test(text));
    return isExact
      ? room.subarray(0, written)
      : encodeUnits(room, text.length, (index) => text.charCodeAt(index));
  }
}

export function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (classOf(chunk).endsWith('ArrayBuffer')) return new Uint8Array(chunk as ArrayBuffer);
  throw new InvalidArgumentError(`JSON comes as a string or as bytes, not as ${describe(chunk)}.`);
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The encoding, and the length of its mark. With no mark, the first character is ASCII, and so shows where the zeros are. */
function sniff([a, b, c, d]: Uint8Array): [Encoding, number] {
  if ((a === 0 && b === 0 && d > 0) || (c === 0 && d === 0 && a > 0 && (b === 0 || b === 0xfe)))
    throw new JSONError('it seems to be in UTF-32. Save it as UTF-8 or UTF-16', 1, 1);
  if (a === 0xef && b === 0xbb && c === 0xbf) return ['utf-8', 3];
  if (a === 0xff && b === 0xfe) return ['utf-16le', 2];
  if (a === 0xfe && b === 0xff) return ['utf-16be', 2];
  return [a === 0 && b > 0 ? 'utf-16be' : a > 0 && b === 0 ? 'utf-16le' : 'utf-8', 0];
}

function encodeUnits(bytes: Uint8Array, count: number, unitAt: (index: number) => number): Uint8Array {
  let end = 0;
  for (let index = 0; index < count; index++) {
    const unit = unitAt(index);
    if (unit >= 0x800) {
      bytes[end++] = 0xe0 | (unit >> 12);
      bytes[end++] = 0x80 | ((unit >> 6) & 0x3f);
    } else if (unit >= 0x80) bytes[end++] = 0xc0 | (unit >> 6);
    bytes[end++] = unit < 0x80 ? unit : 0x80 | (unit & 0x3f);
  }
  return bytes.subarray(0, end);
}
