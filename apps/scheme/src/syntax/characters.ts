/** The characters that have a name after `#\`. */
export const CHARACTER_NAMES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    null: 0,
    alarm: 7,
    backspace: 8,
    tab: 9,
    newline: 10,
    return: 13,
    escape: 27,
    space: 32,
    delete: 127,
  }),
);

/** What a letter after a backslash stands for, in a string or between bars. */
export const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: '\x07', b: '\b', t: '\t', n: '\n', r: '\r' }),
);

export function isScalarValue(code: number): boolean {
  return code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

export function codeOf(char: string): number {
  return char.codePointAt(0) as number;
}

/** Goes by character, because a whole word would keep its final sigma. */
export function foldCase(text: string): string {
  return Array.from(text, (char) => char.toUpperCase().toLowerCase()).join('');
}
