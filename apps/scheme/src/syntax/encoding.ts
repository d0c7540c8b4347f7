import { SchemeSyntaxError } from '../errors';

/** Tells by the byte-order mark or, without one, by the zero byte that UTF-16 gives an ASCII character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a program, with no byte-order mark and with every line ending as a line feed. */
export function decodeSource(source: string | Uint8Array, file: string): string {
  const decoded = typeof source === 'string' ? source : decodeStrictly(source, file);
  return decoded.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function decodeStrictly(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding)
      .decode(bytes)
      .split('\uFFFD')[0]
      .split(/\r\n?|\n/);
    throw new SchemeSyntaxError(`this is not valid ${encoding.toUpperCase()}; save the file as UTF-8`, {
      file,
      line: lines.length,
      column: [...lines[lines.length - 1]].length + 1,
    });
  }
}
