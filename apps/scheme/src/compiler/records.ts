import { Alias, Cell, type Datum, isIdentifier, listOf, nameOf } from '../syntax/datum';
import { Macro } from './scope';

/** `define-record-type`. It numbers the fields, which `syntax-rules` could not. */
export const defineRecordType = new Macro((form, _scope, x) => {
  const shape = '(define-record-type name (constructor field …) predicate (field accessor [modifier]) …)';
  const [, name, maker, predicate, ...specifications] = x.parts(form, shape, 4);
  const list = (...items: Datum[]): Datum => listOf(items, form.position);
  const [define, quote, type, record, value] = ['define', 'quote', 'type', 'record', 'value'].map(
    (each) => new Alias(each, x.core),
  );
  const primitive = (operator: string, ...operands: Datum[]): Datum =>
    list(new Alias(operator, x.core), ...operands);

  const fields = specifications.map((each) =>
    isIdentifier(each) ? [each] : x.parts(each, '(field accessor [modifier])', 1, 3),
  );
  const names = fields.map(([field]) => x.identifier(field, form));
  if (new Set(names).size < names.length) x.fail('a field is declared twice', form);
  const definitions = [
    list(define, type, primitive('%record', false, list(quote, x.identifier(name, form)))),
    list(define, name, type),
  ];
  if (maker !== false) {
    const [procedure, ...parameters] = maker instanceof Cell ? x.parts(maker, shape) : [maker, ...names];
    for (const parameter of parameters.map((each) => x.identifier(each, form))) {
      if (!names.includes(parameter))
        x.fail(`${nameOf(parameter)} is not a field of this record type`, maker);
    }
    const initial = names.map((field) => parameters.includes(field) && field);
    definitions.push(list(define, list(procedure, ...parameters), primitive('%record', type, ...initial)));
  }
  if (predicate !== false)
    definitions.push(list(define, list(predicate, record), primitive('%record?', record, type)));
  for (const [i, [, accessor, modifier]] of fields.entries()) {
    const access = (operator: string, who: Datum, ...rest: Datum[]): Datum =>
      list(
        define,
        list(who, record, ...rest),
        primitive(operator, record, type, BigInt(i + 1), list(quote, who), ...rest),
      );
    if (accessor !== undefined) definitions.push(access('%record-ref', accessor));
    if (modifier !== undefined) definitions.push(access('%record-set!', modifier, value));
  }
  return primitive('begin', ...definitions);
});
