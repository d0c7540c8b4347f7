import { TypeMismatchError } from '@tricolor/heap';
import { describe } from '../describe';
import { exportAsJSON } from '../plain/export';
import type { Anchor } from './anchor';
import { type Inspect, type InspectOptions, preview } from './preview';

/** Where the engine has no `Symbol.dispose`, esbuild and Babel compile `using` to look for this one. */
const DISPOSE = Symbol.dispose ?? Symbol.for('Symbol.dispose');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');
export const ANCHOR = Symbol('anchor');

/**
 * What every handle can do. A handle has no property of its own, only a private field for its anchor.
 *
 * Each class of handle declares that field itself, and is joined to this one by `joinHandles` in place of `extends`.
 * In V8 a private field of a base class makes a handle three times as dear to create, and fifteen times once five
 * classes share it.
 */
class BaseHandle {
  /** `undefined` in a prototype. */
  get [ANCHOR](): Anchor | undefined {
    return undefined;
  }

  get [Symbol.toStringTag](): string {
    return `${this[ANCHOR]?.layout.name} handle`;
  }

  [DISPOSE](): void {
    const anchor = this[ANCHOR] as Anchor;
    anchor.layout.handles.release(anchor);
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return preview(this[ANCHOR] as Anchor, depth, options, inspect);
  }

  toJSON(): unknown {
    return exportAsJSON(this[ANCHOR] as Anchor);
  }
}

/** The anchor of a handle, or `null` for any other value. */
export function anchorIn(value: unknown): Anchor | null {
  return value instanceof BaseHandle ? (value[ANCHOR] ?? null) : null;
}

/** Makes a class one of handles. An assignment to one of its methods or to a read-only property then throws. */
export function joinHandles(Class: { prototype: object }, base: object = BaseHandle.prototype): void {
  const { prototype } = Class;
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    Object.defineProperty(prototype, name, {
      get: get ?? ((): unknown => value),
      set:
        set ??
        function (this: BaseHandle): void {
          refuseAssignment(this[ANCHOR] as Anchor, name);
        },
    });
  }
  Object.setPrototypeOf(prototype, base);
}

function refuseAssignment({ layout }: Anchor, name: string): never {
  throw new TypeMismatchError(
    `Cannot assign to ${describe(name)} of a ${layout.name} handle. ${layout.advice}`,
  );
}

/** At the end of every handle's prototype chain, so it costs only the properties that no class declares. */
const undeclared: ProxyHandler<object> = {
  get(target, name, handle): unknown {
    const anchor = typeof name === 'string' && !(name in target) ? anchorIn(handle) : null;
    const key = anchor?.layout.keyOfProperty(name as string);
    // A promise that resolves to a handle asks for `then`, perhaps after the handle's release.
    const isData = anchor !== null && key !== undefined && (anchor.isLive || name !== 'then');
    return isData ? anchor.layout.member(anchor, key) : Reflect.get(target, name, handle);
  },
  set(target, name, value, handle): boolean {
    const anchor = typeof name === 'string' ? anchorIn(handle) : null;
    if (anchor === null) return Reflect.set(target, name, value, handle);
    const { layout } = anchor;
    const key = name in target ? undefined : layout.keyOfProperty(name as string);
    layout.setMember(anchor, key ?? refuseAssignment(anchor, name as string), value);
    return true;
  },
};

joinHandles(BaseHandle, new Proxy({}, undeclared));

/** An iterator that inherits what the engine gives its own, such as `take` and `toArray`. */
export function joinIterators(Class: { prototype: object }): void {
  Object.setPrototypeOf(Class.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
}
