import { InvalidArgumentError } from '@tricolor/heap';
import { describe } from './describe';
import { anchorIn } from './handles/handle';
import type { HandleTable } from './handles/handle-table';

/** What a path leads to, or `undefined`. Only the result outlasts the call as a handle. */
export function lookUp(handles: HandleTable, start: unknown, path: unknown): unknown {
  const steps = stepsOf(path);
  if (typeof start === 'object' && start !== null) handles.own(start);
  return handles.scope(() => {
    let value = start;
    for (const step of steps) {
      const anchor = anchorIn(value);
      if (anchor === null) return undefined;
      value = anchor.layout.member(anchor, step);
      // A pointer has only text, and the keys of a dynamic object are text too.
      if (value === undefined && typeof step === 'number') value = anchor.layout.member(anchor, String(step));
      else if (value === undefined && typeof step === 'string' && step === String(Number(step)))
        value = anchor.layout.member(anchor, Number(step));
    }
    return value;
  });
}

/** A string is a JSON Pointer (RFC 6901). */
function stepsOf(path: unknown): readonly unknown[] {
  if (Array.isArray(path)) return path;
  if (typeof path === 'string' && /^(\/|$)/.test(path) && !/~(?![01])/.test(path))
    return path
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  throw new InvalidArgumentError(
    `A path is an array such as ['users', 0, 'name'] or a JSON Pointer such as '/users/0/name', not ${describe(path)}.`,
  );
}
