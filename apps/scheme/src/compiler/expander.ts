import { type Position, SchemeSyntaxError } from '../errors';
import { Cell, type Datum, type Identifier, isIdentifier, nameOf, unlist } from '../syntax/datum';
import { Global, Keyword, Macro, Scope, Variable } from './scope';
import { syntaxRules } from './syntax-rules';
import {
  call,
  constant,
  type Lambda,
  NOTHING,
  recursiveBindings,
  type Step,
  sequence,
  type Tree,
} from './tree';

/** A definition or an expression of a body. It is expanded only once all of the body's names are known. */
export interface Pending {
  target?: Variable | Global;
  expand(): Tree;
}

/** Turns source data into trees: it resolves names, runs macros, and sorts out the definitions of bodies. */
export class Expander {
  /** The form that was entered last. Atoms have no position of their own, and get this one. */
  position: Position = { file: '', line: 1, column: 1 };
  private time = 0;

  /** `core` is where the built-in forms look up the procedures that they call. */
  constructor(readonly core: Scope) {}

  fail(reason: string, culprit?: Datum): never {
    throw new SchemeSyntaxError(reason, culprit instanceof Cell ? culprit.position : this.position);
  }

  /** The elements of a proper list of a length in the range. `shape` shows how it should look. */
  parts(datum: Datum, shape: string, min = 0, max = Number.POSITIVE_INFINITY): Datum[] {
    const { items, tail } = unlist(datum);
    return tail === null && items.length >= min && items.length <= max
      ? items
      : this.fail(`expected ${shape}`, datum);
  }

  identifier(datum: Datum, context: Datum): Identifier {
    return isIdentifier(datum)
      ? datum
      : this.fail('expected an identifier', datum instanceof Cell ? datum : context);
  }

  keywordOf(datum: Datum | undefined, scope: Scope): string | undefined {
    const binding = isIdentifier(datum) ? scope.resolve(datum) : undefined;
    return binding instanceof Keyword ? binding.name : undefined;
  }

  expression(datum: Datum, scope: Scope): Tree {
    if (isIdentifier(datum)) return this.use(this.variable(datum, scope));
    if (datum === null) this.fail("() is no expression; write '() for the empty list");
    if (!(datum instanceof Cell)) return constant(datum);
    const outer = this.position;
    this.position = datum.position;
    const tree = this.compound(datum, scope);
    this.position = outer;
    return tree;
  }

  expressions(data: Datum[], scope: Scope): Tree[] {
    return data.map((datum) => this.expression(datum, scope));
  }

  variable(identifier: Identifier, scope: Scope): Variable | Global {
    const binding = scope.resolve(identifier);
    if (binding instanceof Variable || binding instanceof Global) return binding;
    return this.fail(`${nameOf(identifier)} is syntax, not a variable`);
  }

  use(binding: Variable | Global): Tree {
    if (binding instanceof Global) return { kind: 'global', global: binding };
    binding.uses++;
    binding.firstUse = Math.min(binding.firstUse, this.time++);
    return { kind: 'local', variable: binding };
  }

  callCore(name: string, ...operands: Tree[]): Tree {
    return call(this.expression(name, this.core), operands);
  }

  declare(name: Datum, scope: Scope, context: Datum): Variable {
    const identifier = this.identifier(name, context);
    if (scope.bindings.has(identifier)) this.fail(`${nameOf(identifier)} is bound twice`, context);
    return scope.bind(identifier, new Variable(nameOf(identifier)));
  }

  lambda(formals: Datum, outer: Scope, body: (scope: Scope) => Tree): Lambda {
    const scope = new Scope(outer);
    const { items, tail } = unlist(formals);
    const parameters = (tail === null ? items : [...items, tail]).map((name) =>
      this.declare(name, scope, formals),
    );
    return { kind: 'lambda', name: 'lambda', parameters, variadic: tail !== null, body: body(scope) };
  }

  body(forms: Datum[], outer: Scope): Tree {
    const scope = new Scope(outer);
    const pending = forms.flatMap((form) => this.scan(form, scope));
    const last = pending.pop();
    if (last === undefined) this.fail('a body needs an expression');
    if (last.target !== undefined) return this.recursive([...pending, last], () => NOTHING);
    return this.recursive(pending, last.expand);
  }

  recursive(pending: Pending[], result: () => Tree): Tree {
    const startTime = this.time;
    const steps = pending.map(
      (each): Step => ({
        variable: each.target as Variable | undefined,
        value: named(each),
        endTime: this.time,
      }),
    );
    return recursiveBindings(steps, startTime, result());
  }

  topLevel(form: Cell, scope: Scope): Tree {
    this.position = form.position;
    const trees = this.scan(form.head, scope).map((each): Tree => {
      const value = named(each);
      return each.target instanceof Global
        ? { kind: 'setGlobal', global: each.target, value, defines: true }
        : value;
    });
    return sequence(trees);
  }

  macro(specification: Datum, scope: Scope): Macro | Keyword {
    const binding = isIdentifier(specification) ? scope.resolve(specification) : undefined;
    if (binding instanceof Macro || binding instanceof Keyword) return binding;
    if (!(specification instanceof Cell)) this.fail('expected (syntax-rules …)');
    const head = isIdentifier(specification.head) ? scope.resolve(specification.head) : undefined;
    if (head instanceof Macro) return this.macro(head.transform(specification, scope, this), scope);
    if (this.keywordOf(specification.head, scope) !== 'syntax-rules')
      this.fail('expected (syntax-rules …)', specification);
    return syntaxRules(specification, scope, this);
  }

  private compound(form: Cell, scope: Scope): Tree {
    const binding = isIdentifier(form.head) ? scope.resolve(form.head) : undefined;
    if (binding instanceof Macro) return this.expression(binding.transform(form, scope, this), scope);
    if (binding instanceof Keyword) {
      return binding.expand?.(form, scope, this) ?? this.fail(`${binding.name} is not allowed here`);
    }
    const [operator, ...operands] = this.expressions(this.parts(form, 'a call with no dot in it'), scope);
    return call(operator, operands);
  }

  /** Expands a form just far enough to bind whatever it defines. */
  private scan(form: Datum, scope: Scope): Pending[] {
    if (form instanceof Cell && isIdentifier(form.head)) {
      const binding = scope.resolve(form.head);
      if (binding instanceof Macro) return this.scan(binding.transform(form, scope, this), scope);
      switch (binding instanceof Keyword && binding.name) {
        case 'begin':
          return this.parts(form.tail, '(begin form …)').flatMap((each) => this.scan(each, scope));
        case 'define':
          return [this.definition(form, scope)];
        case 'define-syntax': {
          const [, name, specification] = this.parts(form, '(define-syntax name transformer)', 3, 3);
          scope.bind(this.identifier(name, form), this.macro(specification, scope));
          return [];
        }
      }
    }
    return [{ expand: (): Tree => this.expression(form, scope) }];
  }

  private definition(form: Cell, scope: Scope): Pending {
    const shape = '(define name value) or (define (name parameter …) body …)';
    const [, head, ...rest] = this.parts(form, shape, 3);
    if (!(head instanceof Cell) && rest.length > 1) this.fail(`expected ${shape}`, form);
    const name = this.identifier(head instanceof Cell ? head.head : head, form);
    return {
      target: scope.isTopLevel ? scope.defineGlobal(name) : this.declare(name, scope, form),
      expand: (): Tree => {
        this.position = form.position;
        if (!(head instanceof Cell)) return this.expression(rest[0], scope);
        return this.lambda(head.tail, scope, (inner) => this.body(rest, inner));
      },
    };
  }
}

function named({ target, expand }: Pending): Tree {
  const value = expand();
  if (target !== undefined && value.kind === 'lambda') value.name = target.name;
  return value;
}
