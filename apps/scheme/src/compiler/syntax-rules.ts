import {
  Alias,
  Cell,
  Char,
  type Datum,
  type Identifier,
  isIdentifier,
  listOf,
  nameOf,
  Text,
  unlist,
} from '../syntax/datum';
import type { Expander } from './expander';
import { Macro, type Scope, sameBinding } from './scope';

/** What a pattern variable under an ellipsis matched. */
class Repetition {
  constructor(readonly matches: Match[]) {}
}
type Match = Datum | Repetition;
type Matches = Map<Identifier, Match>;

/** A hygienic macro: each use renames the identifiers of the template to aliases of its own. */
export function syntaxRules(specification: Cell, home: Scope, expander: Expander): Macro {
  const shape = '(syntax-rules (literal …) (pattern template) …)';
  const [, ...rest] = expander.parts(specification, shape, 2);
  const ellipsis = rest.length > 1 && isIdentifier(rest[0]) ? (rest.shift() as Identifier) : undefined;
  const literals = expander.parts(rest[0], shape).map((each) => expander.identifier(each, specification));
  const patterns = new Patterns(home, literals, ellipsis, expander);
  const rules = rest.slice(1).map((rule) => {
    const [pattern, template] = expander.parts(rule, '(pattern template)', 2, 2);
    if (!(pattern instanceof Cell)) return expander.fail('a pattern must be a list', rule);
    const variables = patterns.variablesOf(pattern.tail);
    if (new Set(variables).size < variables.length) expander.fail('a pattern variable appears twice', rule);
    return { pattern: pattern.tail, template };
  });
  return new Macro((form, scope) => {
    for (const { pattern, template } of rules) {
      const matches: Matches = new Map();
      if (patterns.match(pattern, form.tail, scope, matches, form))
        return patterns.instantiate(template, matches, form);
    }
    return expander.fail(`no rule of ${nameOf(form.head as Identifier)} matches this form`, form);
  });
}

class Patterns {
  constructor(
    private readonly home: Scope,
    private readonly literals: Identifier[],
    private readonly ellipsis: Identifier | undefined,
    private readonly expander: Expander,
  ) {}

  variablesOf(pattern: Datum): Identifier[] {
    if (Array.isArray(pattern)) return pattern.flatMap((each) => this.variablesOf(each));
    if (pattern instanceof Cell)
      return [...this.variablesOf(pattern.head), ...this.variablesOf(pattern.tail)];
    if (!isIdentifier(pattern) || this.literals.includes(pattern)) return [];
    return this.isEllipsis(pattern) || nameOf(pattern) === '_' ? [] : [pattern];
  }

  match(pattern: Datum, datum: Datum, scope: Scope, matches: Matches, use: Cell): boolean {
    const match = (part: Datum, against: Datum, into = matches): boolean =>
      this.match(part, against, scope, into, use);
    if (isIdentifier(pattern)) {
      if (this.literals.includes(pattern)) {
        return isIdentifier(datum) && sameBinding(this.home.resolve(pattern), scope.resolve(datum));
      }
      if (nameOf(pattern) !== '_') matches.set(pattern, datum);
      return true;
    }
    if (Array.isArray(pattern)) {
      return Array.isArray(datum) && match(listOf(pattern, use.position), listOf(datum, use.position));
    }
    if (!(pattern instanceof Cell)) return sameAtom(pattern, datum);
    if (!(pattern.tail instanceof Cell && this.isEllipsis(pattern.tail.head))) {
      return datum instanceof Cell && match(pattern.head, datum.head) && match(pattern.tail, datum.tail);
    }
    const after = pattern.tail.tail;
    const rounds: Matches[] = [];
    let rest = datum;
    for (let left = unlist(datum).items.length - unlist(after).items.length; left > 0; left--) {
      const round: Matches = new Map();
      if (!match(pattern.head, (rest as Cell).head, round)) return false;
      rounds.push(round);
      rest = (rest as Cell).tail;
    }
    for (const variable of this.variablesOf(pattern.head)) {
      matches.set(variable, new Repetition(rounds.map((round) => round.get(variable) as Match)));
    }
    return match(after, rest);
  }

  instantiate(whole: Datum, all: Matches, use: Cell): Datum {
    const aliases = new Map<Identifier, Alias>();
    const fill = (template: Datum, matches: Matches, escaped: boolean): Datum => {
      if (isIdentifier(template)) {
        const match = matches.get(template);
        if (match instanceof Repetition)
          return this.expander.fail(`${nameOf(template)} needs an ellipsis in the template`, use);
        if (match !== undefined) return match;
        if (!aliases.has(template)) aliases.set(template, new Alias(template, this.home));
        return aliases.get(template) as Alias;
      }
      if (Array.isArray(template))
        return unlist(fill(listOf(template, use.position), matches, escaped)).items;
      if (!(template instanceof Cell)) return template;
      if (!escaped && this.isEllipsis(template.head) && template.tail instanceof Cell)
        return fill(template.tail.head, matches, true);
      let rounds = [matches];
      let rest = template.tail;
      for (; !escaped && rest instanceof Cell && this.isEllipsis(rest.head); rest = rest.tail) {
        rounds = rounds.flatMap((round) => this.unroll(template.head, round, use));
      }
      const items = rounds.map((round) => fill(template.head, round, escaped));
      return listOf(items, use.position, fill(rest, matches, escaped));
    };
    return fill(whole, all, false);
  }

  /** The matches for each round of a template that an ellipsis follows. */
  private unroll(template: Datum, matches: Matches, use: Cell): Matches[] {
    const repeated = this.variablesOf(template).flatMap((variable): [Identifier, Match[]][] => {
      const match = matches.get(variable);
      return match instanceof Repetition ? [[variable, match.matches]] : [];
    });
    if (repeated.length === 0)
      this.expander.fail('the template has an ellipsis after nothing that repeats', use);
    const [[, first]] = repeated;
    if (repeated.some(([, each]) => each.length !== first.length)) {
      this.expander.fail('the pattern variables under one ellipsis matched lists of different lengths', use);
    }
    return first.map(
      (_, i) => new Map([...matches, ...repeated.map(([variable, each]) => [variable, each[i]] as const)]),
    );
  }

  private isEllipsis(datum: Datum): boolean {
    if (!isIdentifier(datum) || this.literals.includes(datum)) return false;
    return this.ellipsis === undefined ? nameOf(datum) === '...' : datum === this.ellipsis;
  }
}

function sameAtom(a: Datum, b: Datum): boolean {
  if (a instanceof Text) return b instanceof Text && a.text === b.text;
  if (a instanceof Uint8Array) return b instanceof Uint8Array && Buffer.compare(a, b) === 0;
  return a instanceof Char ? b instanceof Char && a.code === b.code : a === b;
}
