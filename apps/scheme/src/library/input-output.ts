import { NULL, type Ref } from '@tricolor/heap';
import { SchemeSyntaxError } from '../errors';
import { codeOf } from '../syntax/characters';
import { readDatum } from '../syntax/reader';
import { Source } from '../syntax/source';
import { Fault, refuse } from '../vm/fault';
import { materialize } from '../vm/literals';
import { EOF, fixnum, fixnumValue, Tag, tagged, truth, UNSPECIFIED } from '../vm/values';
import { type Port, type Ports, Sink } from './ports';
import { charCodeOf, type Definitions, integerIn, sizeOf } from './primitive';
import { print } from './printer';

/** `standard` has the input, output and error ports that a program starts with. */
export function defineInputOutput(define: Definitions, ports: Ports, standard: Port[]): void {
  const { machine } = define;
  const { heap, store } = machine;
  const current = standard.map((port) => store.addStatic(ports.add(port)));
  // These stay roots, so that no finalizer closes the host's streams.
  for (const slot of current) store.addStatic(store.at(slot));

  const portOf = (value: Ref): Port => ports.find(value) ?? refuse('a port', value);
  const sourceOf = (given: Ref, binary = false): Source => {
    const value = given || store.at(current[0]);
    const port = portOf(value);
    return (
      (!port.closed && port.binary === binary && port.source) ||
      refuse(`an open ${binary ? 'binary' : 'textual'} input port`, value)
    );
  };
  const sinkOf = (given: Ref, binary = false): Sink => {
    const value = given || store.at(current[1]);
    const port = portOf(value);
    return (
      (!port.closed && port.binary === binary && port.sink) ||
      refuse(`an open ${binary ? 'binary' : 'textual'} output port`, value)
    );
  };
  const writing = (
    name: string,
    min: number,
    max: number,
    binary: boolean,
    text: (value: Ref) => string,
  ): void =>
    define.procedure(name, min, max, (value) => {
      sinkOf(machine.argument(min), binary).write(text(value));
      return UNSPECIFIED;
    });
  const byteCount = (value: Ref): number =>
    store.is(value, store.Bytevector) ? heap.length(value) : refuse('a bytevector', value);
  const bytevector = (text: string): Ref => store.bytevector(Buffer.from(text, 'latin1'));

  define.procedure('%current-port', 1, 2, (which, port) => {
    if (port !== NULL) store.slots[current[fixnumValue(which)]] = port;
    return store.at(current[fixnumValue(which)]);
  });
  define.predicate('port?', (value) => ports.find(value) !== undefined);
  define.predicate('textual-port?', (value) => ports.find(value)?.binary === false);
  define.predicate('binary-port?', (value) => ports.find(value)?.binary === true);
  const close = (value: Ref): Ref => {
    ports.close(portOf(value));
    return UNSPECIFIED;
  };
  define.procedure('close-port', 1, 1, close);
  for (const [way, end] of [
    ['input', 'source'],
    ['output', 'sink'],
  ] as const) {
    define.predicate(`${way}-port?`, (value) => ports.find(value)?.[end] !== undefined);
    define.predicate(
      `${way}-port-open?`,
      (value) => portOf(value)[end] !== undefined && !portOf(value).closed,
    );
    define.procedure(`close-${way}-port`, 1, 1, (value) =>
      portOf(value)[end] ? close(value) : refuse(`an ${way} port`, value),
    );
  }

  define.procedure('open-input-string', 1, 1, (string) =>
    ports.add({ binary: false, source: new Source('string', store.textOf(string)) }),
  );
  define.procedure('open-input-bytevector', 1, 1, (bytes) =>
    ports.add({
      binary: true,
      source: new Source('bytevector', store.bytesOf(bytes, 0, byteCount(bytes)).toString('latin1')),
    }),
  );
  for (const [name, binary] of [
    ['string', false],
    ['bytevector', true],
  ] as const) {
    define.procedure(`open-output-${name}`, 0, 0, () => ports.add({ binary, sink: new Sink() }));
    define.procedure(`get-output-${name}`, 1, 1, (value) => {
      const port = portOf(value);
      if (port.binary !== binary || port.sink === undefined || port.sink.drain)
        refuse(`a port from open-output-${name}`, value);
      return binary ? bytevector(port.sink.text) : store.string(port.sink.text);
    });
  }

  define.procedure('eof-object', 0, 0, () => EOF);
  define.predicate('eof-object?', (value) => value === EOF);
  for (const [unit, binary] of [
    ['char', false],
    ['u8', true],
  ] as const) {
    const element = (char: string): Ref =>
      char === '' ? EOF : binary ? fixnum(codeOf(char)) : tagged(Tag.Char, codeOf(char));
    define.procedure(`read-${unit}`, 0, 1, (port) => element(sourceOf(port, binary).next()));
    define.procedure(`peek-${unit}`, 0, 1, (port) => element(sourceOf(port, binary).peek()));
    define.procedure(`${unit}-ready?`, 0, 1, (port) => truth(sourceOf(port, binary).ready));
    define.procedure(binary ? 'read-bytevector' : 'read-string', 1, 2, (count, port) => {
      const text = take(sourceOf(port, binary), sizeOf(count));
      return text === undefined ? EOF : binary ? bytevector(text) : store.string(text);
    });
  }
  define.procedure('read-line', 0, 1, (port) =>
    sourceOf(port).peek() === '' ? EOF : store.string(sourceOf(port).takeLine()),
  );
  define.procedure('read-bytevector!', 1, 4, (bytes, port) => {
    const [start, end] = define.range(2, byteCount(bytes));
    const text = take(sourceOf(port, true), end - start);
    if (text === undefined) return EOF;
    for (let i = 0; i < text.length; i++) heap.setU8At(bytes, start + i, text.charCodeAt(i));
    return fixnum(text.length);
  });
  define.procedure('read', 0, 1, (port) => {
    try {
      const datum = readDatum(sourceOf(port));
      return datum === undefined ? EOF : materialize(machine, datum);
    } catch (error) {
      throw error instanceof SchemeSyntaxError ? new Fault(error.message, [], 'read') : error;
    }
  });

  for (const style of ['display', 'write', 'write-shared', 'write-simple'] as const) {
    writing(style, 1, 2, false, (value) => print(machine, value, style));
  }
  writing('newline', 0, 1, false, () => '\n');
  writing('write-char', 1, 2, false, (char) => String.fromCodePoint(charCodeOf(char)));
  writing('write-u8', 1, 2, true, (byte) => String.fromCharCode(integerIn(byte, 0, 255)));
  writing('write-string', 1, 4, false, (string) =>
    store.is(string, store.String)
      ? store.textOf(string, ...define.range(2, heap.length(string)))
      : refuse('a string', string),
  );
  writing('write-bytevector', 1, 4, true, (bytes) =>
    store.bytesOf(bytes, ...define.range(2, byteCount(bytes))).toString('latin1'),
  );
  define.procedure('flush-output-port', 0, 1, (port) => {
    sinkOf(port, port !== NULL && portOf(port).binary).flush();
    return UNSPECIFIED;
  });
}

/** Up to `count` characters, or `undefined` if some were wanted and none are left. */
function take(source: Source, count: number): string | undefined {
  let text = '';
  for (let left = count; left > 0 && source.peek() !== ''; left--) text += source.next();
  return text === '' && count > 0 ? undefined : text;
}
