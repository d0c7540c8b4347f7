import { Alias, type Cell, type Datum, type Identifier, nameOf } from '../syntax/datum';
import type { Expander } from './expander';
import type { Tree } from './tree';

export class Variable {
  uses = 0;
  /** The expander's count of all uses of variables, at the first use of this one. */
  firstUse = Number.POSITIVE_INFINITY;
  /** An assigned variable lives in a box, since closures and continuations copy what they capture. */
  assigned = false;

  constructor(readonly name: string) {}
}

export class Global {
  /** The static slot, once code refers to it. */
  slot?: number;
  defined = false;
  assigned = false;
  /** It holds the primitive of its name. */
  primitive = false;

  /** A program's own global stands for the `imported` one, unless the program defines or assigns it anywhere. */
  constructor(
    readonly name: string,
    readonly imported?: Global,
  ) {}

  get origin(): Global {
    return this.imported === undefined || this.defined || this.assigned ? this : this.imported.origin;
  }
}

export class Macro {
  constructor(readonly transform: (form: Cell, scope: Scope, expander: Expander) => Datum) {}
}

/** A keyword that is built in. Without `expand`, it has a meaning only in certain places. */
export class Keyword {
  constructor(
    readonly name: string,
    readonly expand?: (form: Cell, scope: Scope, expander: Expander) => Tree,
  ) {}
}

export type Binding = Variable | Global | Macro | Keyword;

export class Scope {
  readonly bindings = new Map<Identifier, Binding>();

  /** The parent of a top level holds its imports. */
  constructor(
    readonly parent?: Scope,
    readonly isTopLevel = false,
  ) {}

  /** What an identifier means here. One that is bound nowhere means a global that may yet be defined. */
  resolve(identifier: Identifier): Binding {
    let scope: Scope = this;
    for (; !scope.isTopLevel; scope = scope.parent as Scope) {
      const local = scope.bindings.get(identifier);
      if (local !== undefined) return local;
    }
    const known = scope.bindings.get(identifier);
    if (known !== undefined) return known;
    if (identifier instanceof Alias) return identifier.scope.resolve(identifier.base);
    const imported = scope.parent?.bindings.get(identifier);
    if (imported !== undefined && !(imported instanceof Global)) return imported;
    return scope.bind(identifier, new Global(identifier, imported));
  }

  bind<B extends Binding>(identifier: Identifier, binding: B): B {
    this.bindings.set(identifier, binding);
    return binding;
  }

  defineGlobal(identifier: Identifier): Global {
    const known = identifier instanceof Alias ? this.bindings.get(identifier) : this.resolve(identifier);
    const global = known instanceof Global ? known : this.bind(identifier, new Global(nameOf(identifier)));
    global.assigned ||= global.defined;
    global.defined = true;
    return global;
  }
}

/** Whether a macro's literal matches. Unbound names are alike, whichever library they are in. */
export function sameBinding(a: Binding, b: Binding): boolean {
  return a === b || (a instanceof Global && b instanceof Global && a.origin.name === b.origin.name);
}
