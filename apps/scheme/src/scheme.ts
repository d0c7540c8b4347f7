import { type Heap, NULL, type Ref } from '@tricolor/heap';
import { Expander } from './compiler/expander';
import { defineForms } from './compiler/forms';
import { Generator } from './compiler/generator';
import { Libraries, type Unit } from './compiler/libraries';
import { INTRINSICS } from './compiler/open-coding';
import { defineRecordType } from './compiler/records';
import { type Global, Scope } from './compiler/scope';
import { Statics } from './compiler/statics';
import type { Lambda } from './compiler/tree';
import { SchemeSyntaxError } from './errors';
import { defineArithmetic } from './library/arithmetic';
import { defineControl } from './library/control';
import { defineFiles } from './library/files';
import { defineInputOutput } from './library/input-output';
import { defineLists } from './library/lists';
import { Ports, Sink } from './library/ports';
import preludeText from './library/prelude.scm';
import { Definitions } from './library/primitive';
import { print } from './library/printer';
import { defineSequences } from './library/sequences';
import { defineText } from './library/text';
import type { Cell } from './syntax/datum';
import { decodeSource } from './syntax/encoding';
import { readAll } from './syntax/reader';
import type { Source } from './syntax/source';
import { Machine } from './vm/machine';
import { Tag, tagged, UNSPECIFIED } from './vm/values';

const PRELUDE = readAll(preludeText, 'prelude.scm');
const DEFAULT_STACK_BYTES = 256 * 2 ** 20;

/** What a program sees of the world. */
export interface Host {
  input: Source;
  output(text: string): void;
  errorOutput(text: string): void;
  commandLine: readonly string[];
  stackBytes?: number;
}

/** One Scheme system on a heap: a machine, its library, and the top level of a program. */
export class Scheme {
  readonly output: Sink;
  private readonly machine: Machine;
  private readonly statics: Statics;
  private readonly ports: Ports;
  private readonly core = new Scope(undefined, true);
  private readonly libraries = new Libraries(new Expander(this.core));
  private readonly scope: Scope;
  private readonly units: Unit[] = [];
  /** The static slots of the units that have been compiled. A continuation may run one again. */
  private readonly thunks: number[] = [];

  constructor(heap: Heap, host: Host) {
    this.machine = new Machine(heap, (host.stackBytes ?? DEFAULT_STACK_BYTES) / 4);
    this.statics = new Statics(this.machine);
    this.ports = new Ports(this.machine.store);
    this.output = new Sink(host.output);
    try {
      this.definePrimitives(host);
      defineForms(this.core);
      this.core.bind('define-record-type', defineRecordType);
      this.run(PRELUDE, this.core, true);
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.machine.raiser = this.statics.slotOf(this.core.resolve('%fault') as Global);
    this.scope = this.libraries.newTopLevel();
  }

  /** Runs a whole program. All of it is expanded first, so a syntax error comes before any output. */
  load(source: string | Uint8Array, file: string): void {
    this.run(readAll(decodeSource(source, file), file), this.scope, true);
  }

  /** Runs one form, and returns its results as `write` shows them. */
  evaluate(form: Cell): string[] {
    const { heap, store } = this.machine;
    const result = this.run([form], this.scope, false);
    const results = store.is(result, store.Values)
      ? Array.from({ length: heap.length(result) }, (_, i) => heap.getRefAt(result, i))
      : [result];
    return results.filter((each) => each !== UNSPECIFIED).map((each) => print(this.machine, each, 'write'));
  }

  /** After an error, leaves the dynamic extents that the program was in. */
  unwind(): void {
    this.run(readAll('(%unwind!)', 'prelude.scm'), this.core, false);
  }

  /** Flushes and closes every port, and leaves all of the program's objects to the collector. */
  dispose(): void {
    this.machine.store.release();
    this.ports.closeAll();
  }

  private definePrimitives(host: Host): void {
    const { machine, ports, output } = this;
    const define = new Definitions(machine);
    const errors = new Sink((text) => {
      output.flush();
      host.errorOutput(text);
    }, true);
    defineLists(define);
    defineSequences(define);
    defineText(define);
    defineArithmetic(define);
    defineControl(define, host.commandLine);
    defineFiles(define, ports);
    defineInputOutput(define, ports, [
      { binary: false, source: host.input },
      { binary: false, sink: output },
      { binary: false, sink: errors },
    ]);
    const bind = (name: string, value: Ref): void => {
      const global = this.core.defineGlobal(name);
      global.primitive = true;
      machine.store.slots[this.statics.slotOf(global)] = value;
    };
    for (const [index, { name }] of machine.primitives.entries()) bind(name, tagged(Tag.Primitive, index));
    for (const name of INTRINSICS) bind(name, NULL);
  }

  /** The continuation of a form of a program includes the forms after it. At the REPL it ends with the form. */
  private run(forms: Cell[], scope: Scope, isProgram: boolean): Ref {
    const { machine, units, thunks } = this;
    const first = units.length;
    for (const unit of forms.flatMap((form) => withinDepth(form, () => this.libraries.expand(form, scope))))
      units.push(unit);
    let result = UNSPECIFIED;
    for (let next = first; next < units.length; ) {
      thunks[next] ??= this.compile(units[next]);
      const outcome = machine.run(machine.store.at(thunks[next]), next);
      result = outcome.result;
      next = (isProgram ? outcome.mark : next) + 1;
    }
    return result;
  }

  private compile({ tree, form }: Unit): number {
    const { machine, statics } = this;
    const lambda: Lambda = { kind: 'lambda', name: 'top level', parameters: [], variadic: false, body: tree };
    const { entry } = withinDepth(form, () => new Generator(machine, statics, lambda).generate());
    return machine.store.addStatic(statics.closure(entry));
  }
}

/** The compiler recurses over code, so JavaScript's stack limits how deep code may nest. */
function withinDepth<T>(form: Cell, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new SchemeSyntaxError(
      'this form nests too deeply, or has a macro that expands without end',
      form.position,
    );
  }
}
