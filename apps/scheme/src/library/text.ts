import type { Ref } from '@tricolor/heap';
import { codeOf, foldCase, isScalarValue } from '../syntax/characters';
import { refuse } from '../vm/fault';
import { FALSE, fixnum, fixnumValue, hasTag, isFixnum, Tag, tagged } from '../vm/values';
import { charCodeOf, type Definitions } from './primitive';

const CLASSES = {
  alphabetic: /\p{Alphabetic}/u,
  numeric: /\p{Nd}/u,
  whitespace: /\p{White_Space}/u,
  'upper-case': /\p{Uppercase}/u,
  'lower-case': /\p{Lowercase}/u,
};
const CASES = {
  upcase: (text: string): string => text.toUpperCase(),
  downcase: (text: string): string => text.toLowerCase(),
  foldcase: foldCase,
};

/** Characters, symbols, and what strings have beyond other sequences. */
export function defineText(define: Definitions): void {
  const { heap, store } = define.machine;
  const textOfChar = (char: Ref): string => String.fromCodePoint(charCodeOf(char));
  const nameOf = (symbol: Ref): string =>
    hasTag(symbol, Tag.Symbol) ? store.nameOf(symbol) : refuse('a symbol', symbol);
  const lengthOf = (string: Ref): number =>
    store.is(string, store.String) ? heap.length(string) : refuse('a string', string);
  /** A character whose other case is several characters stays as it is. */
  const recase = (char: Ref, convert: (text: string) => string): number => {
    const converted = [...convert(textOfChar(char))];
    return converted.length === 1 ? codeOf(converted[0]) : charCodeOf(char);
  };

  define.predicate('char?', (value) => hasTag(value, Tag.Char));
  define.procedure('char->integer', 1, 1, (char) => fixnum(charCodeOf(char)));
  define.procedure('integer->char', 1, 1, (code) =>
    isFixnum(code) && isScalarValue(fixnumValue(code))
      ? tagged(Tag.Char, fixnumValue(code))
      : refuse('a Unicode scalar value', code),
  );
  for (const [name, pattern] of Object.entries(CLASSES))
    define.predicate(`char-${name}?`, (char) => pattern.test(textOfChar(char)));
  for (const [name, convert] of Object.entries(CASES)) {
    define.procedure(`char-${name}`, 1, 1, (char) => tagged(Tag.Char, recase(char, convert)));
    define.procedure(`string-${name}`, 1, 1, (string) => store.string(convert(store.textOf(string))));
  }
  define.procedure('digit-value', 1, 1, (char) => {
    // Unicode has its digits in unbroken runs from zero to nine.
    let run = 0;
    while (CLASSES.numeric.test(String.fromCodePoint(charCodeOf(char) - run))) run++;
    return run === 0 ? FALSE : fixnum((run - 1) % 10);
  });

  define.orderings('char', '?', (a, b) => charCodeOf(a) - charCodeOf(b));
  define.orderings('char-ci', '?', (a, b) => recase(a, foldCase) - recase(b, foldCase));
  define.orderings('string', '?', (a, b) => {
    const shared = Math.min(lengthOf(a), lengthOf(b));
    for (let i = 0; i < shared; i++) {
      const difference = heap.getI32At(a, i) - heap.getI32At(b, i);
      if (difference !== 0) return difference;
    }
    return heap.length(a) - heap.length(b);
  });
  // UTF-8 sorts by code point, which JavaScript's strings do not.
  const folded = (string: Ref): Buffer => Buffer.from(foldCase(store.textOf(string)));
  define.orderings('string-ci', '?', (a, b) => Buffer.compare(folded(a), folded(b)));

  define.predicate('symbol?', (value) => hasTag(value, Tag.Symbol));
  define.chain('symbol=?', (a, b) => nameOf(a) === nameOf(b));
  define.procedure('symbol->string', 1, 1, (symbol) => store.string(nameOf(symbol)));
  define.procedure('string->symbol', 1, 1, (string) => store.symbol(store.textOf(string)));

  define.procedure('string->utf8', 1, 3, (string) =>
    store.bytevector(Buffer.from(store.textOf(string, ...define.range(1, lengthOf(string))))),
  );
  define.procedure('utf8->string', 1, 3, (bytes) => {
    if (!store.is(bytes, store.Bytevector)) refuse('a bytevector', bytes);
    return store.string(store.bytesOf(bytes, ...define.range(1, heap.length(bytes))).toString());
  });
}
