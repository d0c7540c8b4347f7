import { Cell, type Datum, isIdentifier, listOf, nameOf, Text } from '../syntax/datum';
import type { Expander } from './expander';
import { Keyword, Scope, Variable } from './scope';
import { call, conditional, constant, disjunction, NOTHING, sequence, type Tree } from './tree';

type Form = (form: Cell, scope: Scope, x: Expander) => Tree;

/** The expressions that are built in. The rest are macros in the prelude. */
const FORMS: Readonly<Record<string, Form>> = {
  quote: (form, _scope, x): Tree => constant(x.parts(form, '(quote datum)', 2, 2)[1]),
  quasiquote: (form, scope, x): Tree =>
    quasiquote(x.parts(form, '(quasiquote template)', 2, 2)[1], 0, scope, x),
  begin: (form, scope, x): Tree => sequence(x.expressions(x.parts(form.tail, '(begin expression …)'), scope)),
  or: (form, scope, x): Tree => disjunction(x.expressions(x.parts(form.tail, '(or test …)'), scope)),
  letrec,
  'letrec*': letrec,
  'let-syntax': (form, scope, x): Tree => letSyntax(form, scope, new Scope(scope), false, x),
  'letrec-syntax': (form, scope, x): Tree => letSyntax(form, scope, new Scope(scope), true, x),

  and(form, scope, x): Tree {
    const tests = x.expressions(x.parts(form.tail, '(and test …)'), scope);
    if (tests.length === 0) return constant(true);
    return tests.reduceRight((rest, test) => conditional(test, rest, constant(false)));
  },

  if(form, scope, x): Tree {
    const [test, yes, no = NOTHING] = x.expressions(
      x.parts(form, '(if test consequent [alternate])', 3, 4).slice(1),
      scope,
    );
    return conditional(test, yes, no);
  },

  lambda(form, scope, x): Tree {
    const [, formals, ...body] = x.parts(form, '(lambda formals body …)', 3);
    return x.lambda(formals, scope, (inner) => x.body(body, inner));
  },

  'set!'(form, scope, x): Tree {
    const [, name, expression] = x.parts(form, '(set! variable value)', 3, 3);
    const target = x.variable(x.identifier(name, form), scope);
    const value = x.expression(expression, scope);
    target.assigned = true;
    x.use(target);
    return target instanceof Variable
      ? { kind: 'setLocal', variable: target, value }
      : { kind: 'setGlobal', global: target, value, defines: false };
  },

  let(form, scope, x): Tree {
    const [, ...rest] = x.parts(form, '(let [name] ((variable value) …) body …)', 3);
    const name = isIdentifier(rest[0]) ? rest.shift() : undefined;
    const [list = null, ...body] = rest;
    const bindings = bindingsOf(list, x);
    const operands = bindings.map(([, value]) => x.expression(value, scope));
    const formals = listOf(
      bindings.map(([variable]) => variable),
      form.position,
    );
    const procedure = (outer: Scope): Tree => x.lambda(formals, outer, (inner) => x.body(body, inner));
    if (name === undefined) return call(procedure(scope), operands);
    const inner = new Scope(scope);
    const target = x.declare(name, inner, form);
    return x.recursive([{ target, expand: (): Tree => procedure(inner) }], () =>
      call(x.use(target), operands),
    );
  },

  'let*'(form, scope, x): Tree {
    const [, list, ...body] = x.parts(form, '(let* ((variable value) …) body …)', 3);
    let inner = scope;
    const bindings = bindingsOf(list, x).map(([name, expression]) => {
      const value = x.expression(expression, inner);
      inner = new Scope(inner);
      return { variable: x.declare(name, inner, form), value };
    });
    return { kind: 'let', bindings, body: x.body(body, inner) };
  },

  cond(form, scope, x): Tree {
    const clauses = x.parts(form, '(cond clause …)', 2).slice(1);
    return chain(clauses, scope, x, (head, body) => {
      if (head === undefined) return (): Tree => sequence(x.expressions(body, scope));
      const test = x.expression(head, scope);
      if (body.length === 0) return (rest): Tree => disjunction([test, rest]);
      const variable = new Variable('test');
      const yes = consequent(body, variable, scope, x);
      if (variable.uses === 0) return (rest): Tree => conditional(test, yes, rest);
      return (rest): Tree => ({
        kind: 'let',
        bindings: [{ variable, value: test }],
        body: conditional(x.use(variable), yes, rest),
      });
    });
  },

  case(form, scope, x): Tree {
    const [, key, ...clauses] = x.parts(form, '(case key clause …)', 3);
    const variable = new Variable('key');
    const value = x.expression(key, scope);
    const body = chain(clauses, scope, x, (head, forms) => {
      const yes = consequent(forms, variable, scope, x);
      if (head === undefined) return (): Tree => yes;
      const tests = x
        .parts(head, 'a list of data')
        .map((datum) => x.callCore('eqv?', x.use(variable), constant(datum)));
      return (rest): Tree => conditional(disjunction(tests), yes, rest);
    });
    return { kind: 'let', bindings: [{ variable, value }], body };
  },

  'syntax-error'(form, _scope, x): Tree {
    return x.fail(x.parts(form, '(syntax-error message irritant …)', 2).slice(1).map(sketch).join(' '), form);
  },
};

const AUXILIARY =
  'define define-syntax syntax-rules import define-library else => ... _ unquote unquote-splicing';

export function defineForms(scope: Scope): void {
  for (const [name, expand] of Object.entries(FORMS)) scope.bind(name, new Keyword(name, expand));
  for (const name of AUXILIARY.split(' ')) scope.bind(name, new Keyword(name));
}

/** Enough of a datum for an error message. */
export function sketch(datum: Datum): string {
  if (isIdentifier(datum)) return nameOf(datum);
  if (datum instanceof Text) return datum.text;
  if (!(datum instanceof Cell))
    return datum === null ? '()' : typeof datum === 'object' ? '…' : String(datum);
  if (datum.tail === null) return `(${sketch(datum.head)})`;
  return `(${sketch(datum.head)} ${datum.tail instanceof Cell ? sketch(datum.tail).slice(1) : `. ${sketch(datum.tail)})`}`;
}

function bindingsOf(list: Datum, x: Expander): Datum[][] {
  return x
    .parts(list, 'a list of bindings')
    .map((binding) => x.parts(binding, 'a binding like (name value)', 2, 2));
}

function letrec(form: Cell, outer: Scope, x: Expander): Tree {
  const [, list, ...body] = x.parts(form, '(letrec ((variable value) …) body …)', 3);
  const scope = new Scope(outer);
  const pending = bindingsOf(list, x).map(([name, value]) => ({
    target: x.declare(name, scope, form),
    expand: (): Tree => x.expression(value, scope),
  }));
  return x.recursive(pending, () => x.body(body, scope));
}

function letSyntax(form: Cell, outer: Scope, scope: Scope, recursive: boolean, x: Expander): Tree {
  const [, list, ...body] = x.parts(form, '(let-syntax ((keyword transformer) …) body …)', 3);
  for (const [name, specification] of bindingsOf(list, x)) {
    scope.bind(x.identifier(name, form), x.macro(specification, recursive ? scope : outer));
  }
  return x.body(body, scope);
}

/** Links the clauses of `cond` or `case`. `expand` gets no head for `else`, and returns how to add the rest. */
function chain(
  clauses: Datum[],
  scope: Scope,
  x: Expander,
  expand: (head: Datum | undefined, body: Datum[]) => (rest: Tree) => Tree,
): Tree {
  const links = clauses.map((clause, i) => {
    const [head, ...body] = x.parts(clause, 'a clause like (test expression …)', 1);
    const isElse = x.keywordOf(head, scope) === 'else';
    if (isElse && i < clauses.length - 1) x.fail('the else clause must be the last', clause);
    return expand(isElse ? undefined : head, body);
  });
  return links.reduceRight((rest, link) => link(rest), NOTHING);
}

function consequent(body: Datum[], subject: Variable, scope: Scope, x: Expander): Tree {
  if (x.keywordOf(body[0], scope) !== '=>') return sequence(x.expressions(body, scope));
  if (body.length !== 2) x.fail('exactly one expression must follow =>');
  return call(x.expression(body[1], scope), [x.use(subject)]);
}

function quasiquote(template: Datum, depth: number, scope: Scope, x: Expander): Tree {
  if (Array.isArray(template)) {
    const list = quasiquote(listOf(template, x.position), depth, scope, x);
    return list.kind === 'constant' ? constant(template) : x.callCore('list->vector', list);
  }
  if (!(template instanceof Cell)) return constant(template);
  const marker = (datum: Datum): string | undefined =>
    datum instanceof Cell && datum.tail instanceof Cell && datum.tail.tail === null
      ? x.keywordOf(datum.head, scope)
      : undefined;
  const operand = (datum: Datum): Tree => x.expression(((datum as Cell).tail as Cell).head, scope);
  const own = marker(template);
  if (depth === 0 && own === 'unquote') return operand(template);
  if (depth === 0 && own === 'unquote-splicing')
    x.fail(',@ must be an element of a list or a vector', template);
  const tailDepth = depth + (own === 'quasiquote' ? 1 : own?.startsWith('unquote') ? -1 : 0);
  const splices = depth === 0 && marker(template.head) === 'unquote-splicing';
  const head = splices ? operand(template.head) : quasiquote(template.head, depth, scope, x);
  const tail = quasiquote(template.tail, tailDepth, scope, x);
  if (splices) return template.tail === null ? head : x.callCore('append', head, tail);
  const isLiteral = (tree: Tree, datum: Datum): boolean => tree.kind === 'constant' && tree.datum === datum;
  return isLiteral(head, template.head) && isLiteral(tail, template.tail)
    ? constant(template)
    : x.callCore('cons', head, tail);
}
