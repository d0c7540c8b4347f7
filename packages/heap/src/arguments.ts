import { InvalidArgumentError } from './errors';

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** Returns `value` if it is an integer from `min` to `max`. */
export function checkInteger(what: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw new InvalidArgumentError(`${what} must be an integer from ${min} to ${max}, not ${show(value)}.`);
}

/** Returns `value` if it is a number from `min` to `max`. */
export function checkNumber(what: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new InvalidArgumentError(`${what} must be a number from ${min} to ${max}, not ${show(value)}.`);
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<const T>(what: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new InvalidArgumentError(
    `${what} must be one of ${choices.map(show).join(', ')}, not ${show(value)}.`,
  );
}

/** Returns `value` if it is `true` or `false`. */
export function checkBoolean(what: string, value: unknown): boolean {
  return checkChoice(what, value, [true, false]);
}

/** Returns `value` if it can be called. */
export function checkFunction<T>(what: string, value: T): T {
  if (typeof value === 'function') return value;
  throw new InvalidArgumentError(`${what} must be a function, not ${show(value)}.`);
}

/** Returns `value` if it has members of the types in `shape`, as the part that `example` names does. */
export function checkPart<T>(what: string, value: T, shape: Record<string, string>, example: string): T {
  const lacking = Object.keys(shape).find((member) => typeof Object(value)[member] !== shape[member]);
  if (lacking === undefined) return value;
  const detail = value !== null && typeof value === 'object' ? ` It lacks ${lacking}.` : '';
  throw new InvalidArgumentError(`${what} must be a part such as ${example}, not ${show(value)}.${detail}`);
}

/** Returns `options` if it is an object with no key outside `known`, so a misspelt option is never ignored. */
export function checkOptions<T extends object>(what: string, options: T, known: readonly (keyof T)[]): T {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InvalidArgumentError(`${what} takes an object of options, not ${show(options)}.`);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key as keyof T)) {
      throw new InvalidArgumentError(
        `${what} has no option ${show(key)}. It has: ${known.join(', ') || 'none'}.`,
      );
    }
  }
  return options;
}
