import type { Datum } from '../syntax/datum';
import type { Global, Variable } from './scope';

/** A program with its macros expanded and its names resolved. A constant with no datum is unspecified. */
export type Tree =
  | { kind: 'constant'; datum?: Datum }
  | { kind: 'local'; variable: Variable }
  | { kind: 'global'; global: Global }
  | { kind: 'setLocal'; variable: Variable; value: Tree }
  | { kind: 'setGlobal'; global: Global; value: Tree; defines: boolean }
  | { kind: 'if'; test: Tree; yes: Tree; no: Tree }
  | { kind: 'or'; first: Tree; second: Tree }
  | { kind: 'sequence'; steps: Tree[] }
  | Call
  | Lambda
  /** Without a value, the variable starts out undefined. */
  | { kind: 'let'; bindings: { variable: Variable; value?: Tree }[]; body: Tree }
  | Fix
  /** A procedure that is only ever called from its own tail positions, and so needs no closure and no frame. */
  | { kind: 'loop'; variable: Variable; lambda: Lambda; operands: Tree[] };

export interface Call {
  kind: 'call';
  operator: Tree;
  operands: Tree[];
}

export interface Lambda {
  kind: 'lambda';
  name: string;
  parameters: Variable[];
  /** The last parameter takes a list of the remaining arguments. */
  variadic: boolean;
  body: Tree;
}

/** Procedures that may refer to each other, bound to variables that are never assigned. */
export interface Fix {
  kind: 'fix';
  bindings: { variable: Variable; lambda: Lambda }[];
  body: Tree;
}

/** A step of a body: a definition if it has a variable, else an expression. */
export interface Step {
  variable?: Variable;
  value: Tree;
  /** The time, as for `Variable.firstUse`, at which the step had been expanded. */
  endTime: number;
}

export const NOTHING: Tree = { kind: 'constant' };

export function constant(datum: Datum): Tree {
  return { kind: 'constant', datum };
}

export function conditional(test: Tree, yes: Tree, no: Tree): Tree {
  return { kind: 'if', test, yes, no };
}

export function sequence(steps: Tree[]): Tree {
  return steps.length > 1 ? { kind: 'sequence', steps } : (steps[0] ?? NOTHING);
}

export function disjunction(trees: Tree[]): Tree {
  return trees.length === 0
    ? constant(false)
    : trees.reduceRight((second, first) => ({ kind: 'or', first, second }));
}

export function call(operator: Tree, operands: Tree[]): Tree {
  if (operator.kind !== 'lambda' || !accepts(operator, operands)) return { kind: 'call', operator, operands };
  const bindings = operator.parameters.map((variable, i) => ({ variable, value: operands[i] }));
  return { kind: 'let', bindings, body: operator.body };
}

/**
 * Binds definitions as `letrec*` does. A run of procedures becomes a `Fix`, and any other definition a `let`.
 * Only a variable that is mentioned before it has its value needs a box and an assignment.
 */
export function recursiveBindings(steps: Step[], startTime: number, result: Tree): Tree {
  let groupTime = startTime;
  const early: Variable[] = [];
  for (const { variable, value, endTime } of steps) {
    const fixable = value.kind === 'lambda' && variable?.assigned === false;
    if (variable !== undefined && variable.firstUse < (fixable ? groupTime : endTime)) {
      variable.assigned = true;
      early.push(variable);
    }
    if (!fixable || variable.assigned) groupTime = endTime;
  }

  let body = result;
  let group: Fix['bindings'] = [];
  for (const { variable, value } of steps.toReversed()) {
    if (value.kind === 'lambda' && variable?.assigned === false) {
      group.unshift({ variable, lambda: value });
      continue;
    }
    body = fix(group, body);
    group = [];
    if (variable !== undefined && !early.includes(variable))
      body = { kind: 'let', bindings: [{ variable, value }], body };
    else {
      const first: Tree = variable === undefined ? value : { kind: 'setLocal', variable, value };
      body = sequence([first, ...(body.kind === 'sequence' ? body.steps : [body])]);
    }
  }
  body = fix(group, body);
  return early.length === 0 ? body : { kind: 'let', bindings: early.map((variable) => ({ variable })), body };
}

function fix(bindings: Fix['bindings'], body: Tree): Tree {
  if (bindings.length === 0) return body;
  const [{ variable, lambda }] = bindings;
  const isEntry = bindings.length === 1 && body.kind === 'call' && tailCalls(body, variable, lambda) === 1;
  if (isEntry && variable.uses === 1 + tailCalls(lambda.body, variable, lambda)) {
    return { kind: 'loop', variable, lambda, operands: body.operands };
  }
  return { kind: 'fix', bindings, body };
}

function accepts(lambda: Lambda, operands: Tree[]): boolean {
  return !lambda.variadic && lambda.parameters.length === operands.length;
}

function tailCalls(tree: Tree, variable: Variable, lambda: Lambda): number {
  const within = (part: Tree): number => tailCalls(part, variable, lambda);
  switch (tree.kind) {
    case 'call':
      return Number(
        tree.operator.kind === 'local' &&
          tree.operator.variable === variable &&
          accepts(lambda, tree.operands),
      );
    case 'if':
      return within(tree.yes) + within(tree.no);
    case 'or':
      return within(tree.second);
    case 'sequence':
      return within(tree.steps[tree.steps.length - 1]);
    case 'let':
    case 'fix':
      return within(tree.body);
    case 'loop':
      return within(tree.lambda.body);
    default:
      return 0;
  }
}
