import { closeSync, existsSync, openSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { encodingOf } from '../syntax/encoding';
import { Source } from '../syntax/source';
import { Fault } from '../vm/fault';
import { UNSPECIFIED } from '../vm/values';
import { type Ports, Sink } from './ports';
import type { Definitions } from './primitive';

export function defineFiles(define: Definitions, ports: Ports): void {
  const { store } = define.machine;
  define.predicate('file-exists?', (name) => existsSync(store.textOf(name)));
  define.procedure('delete-file', 1, 1, (name) => {
    const file = store.textOf(name);
    attempt(() => unlinkSync(file));
    return UNSPECIFIED;
  });
  for (const binary of [false, true]) {
    define.procedure(binary ? 'open-binary-input-file' : 'open-input-file', 1, 1, (name) => {
      const file = store.textOf(name);
      const bytes = attempt(() => readFileSync(file));
      const text = binary ? bytes.toString('latin1') : new TextDecoder(encodingOf(bytes)).decode(bytes);
      return ports.add({ binary, source: new Source(file, text) });
    });
    define.procedure(binary ? 'open-binary-output-file' : 'open-output-file', 1, 1, (name) => {
      const file = store.textOf(name);
      const descriptor = attempt(() => openSync(file, 'w'));
      const sink = new Sink((text) =>
        attempt(() => writeFileSync(descriptor, text, binary ? 'latin1' : 'utf8')),
      );
      return ports.add({ binary, sink, release: (): void => closeSync(descriptor) });
    });
  }
}

function attempt<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Fault((error as Error).message, [], 'file');
  }
}
