const SHOWN_CHARACTERS = 40;

/** A value in a few words, for an error message. It never prints a whole graph. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > SHOWN_CHARACTERS ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  const tag = Reflect.get(value, Symbol.toStringTag) ?? Object.getPrototypeOf(value)?.constructor?.name;
  return `[${tag || 'Object'}]`;
}
