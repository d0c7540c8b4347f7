import type { Ref } from '@tricolor/heap';
import type { Layout } from './layouts/layout';

/** Where the engine has no `Symbol.dispose`, esbuild and Babel compile `using` to look for this one. */
const DISPOSE = Symbol.dispose ?? Symbol.for('Symbol.dispose');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** What every handle is made of. It holds no address. Its names start with `$`, which no field's may. */
export class BaseHandle<L extends Layout = Layout> {
  readonly $slot: number;
  readonly $stamp: number;

  constructor(
    readonly $layout: L,
    obj: Ref,
  ) {
    this.$slot = $layout.handles.acquire(obj);
    this.$stamp = $layout.handles.stampOf(this.$slot);
  }

  get [Symbol.toStringTag](): string {
    return `${this.$layout.name} handle`;
  }

  [DISPOSE](): void {
    this.$layout.handles.release(this);
  }

  /** Keeps `console.log` from printing the whole store. */
  [INSPECT](): string {
    return `[${this.$layout.handles.isLive(this) ? '' : 'released '}${this[Symbol.toStringTag]}]`;
  }
}
