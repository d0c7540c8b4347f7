import type { Engine } from '../engine';
import { UnsupportedError } from '../errors';

/** The version of the ABI. A module states the one that it was built for by importing from `tricolor_v1`. */
export const ABI_VERSION = 1;
export const NAMESPACE = `tricolor_v${ABI_VERSION}`;

/** What a heap must see of a module's loads and stores. */
export interface Needs {
  /** The header bits that send a store of a reference to `write_ref`. */
  readonly writeTrap: number;
  readonly reads: boolean;
  readonly scalars: boolean;
  /** The heap is `checked`, and so must see every reference that is made, loaded or stored. */
  readonly checked: boolean;
}

/** The names that a module imports from the ABI. */
export function abiImportsOf(module: WebAssembly.Module): string[] {
  const imports = WebAssembly.Module.imports(module);
  const foreign = imports.find((each) => /^tricolor_v\d+$/.test(each.module) && each.module !== NAMESPACE);
  if (foreign !== undefined) {
    throw new UnsupportedError(
      `The module imports from ${foreign.module}, and this heap offers ${NAMESPACE}.`,
    );
  }
  const names = imports.filter((each) => each.module === NAMESPACE).map((each) => each.name);
  if (!names.includes('memory')) {
    throw new UnsupportedError(
      `The module must import "memory" from ${NAMESPACE}, to share it with the heap.`,
    );
  }
  return names;
}

/**
 * Refuses a module that cannot be calling a barrier that the heap needs. Root barriers need nothing of it: its
 * shadow stack is a root provider, which every collector reads for itself.
 */
export function checkBarriers(engine: Engine, needs: Needs, imported: readonly string[]): void {
  const barriers: [needed: boolean, sees: string, imports: string[]][] = [
    [needs.writeTrap !== 0, 'stores of references', ['write_trap', 'write_ref']],
    [needs.reads, 'loads of references', ['read_trap', 'read_ref']],
    [needs.scalars, 'stores of numbers', ['scalar_trap', 'write_scalars']],
  ];
  for (const [needed, sees, imports] of barriers) {
    const missing = imports.filter((name) => !imported.includes(name));
    if (!needed || missing.length === 0) continue;
    const who = `${engine.collector.name}${needs.checked ? ' in a checked heap' : ''}`;
    throw new UnsupportedError(
      `${who} needs a barrier on ${sees}, but the module does not import ${missing.join(' or ')}. ` +
        'Build the module with that barrier, or choose another collector.',
    );
  }
}
