import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from './errors';

/** Reads JSON's text from UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(
      existsSync(path) ? `Cannot read ${path}: ${messageOf(error)}` : `There is no file ${path}.`,
    );
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${path} is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
}

/** JSON starts with an ASCII character, so in UTF-16 with no mark one of the first two bytes is zero. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

/** Replaces a file in one step, so that a kill or a full disk leaves the old one whole. */
export function writeText(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(`Cannot write ${path}: ${messageOf(error)}`);
  }
}
