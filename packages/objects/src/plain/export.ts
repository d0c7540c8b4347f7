import { Step, type Walker, walk } from '../graph/walker';
import type { Anchor } from '../handles/anchor';
import type { Layout } from '../layouts/layout';
import { type Form, setOwn } from './forms';

type Maker = Pick<Form, 'create' | 'put'>;

const list = (element: (key: unknown, value: unknown) => unknown): Maker => ({
  create: (): object => [],
  put: (target: unknown[], key, value): unknown => target.push(element(key, value)),
});

/** For the collections that `JSON.stringify` would show as `{}`. */
const JSON_MAKERS = {
  values: list((_key, value) => value),
  keys: list((key) => key),
  pairs: list((key, value) => [key, value]),
  object: {
    create: (): object => ({}),
    put: (target, key, value): void => setOwn(target, key as string, value),
  } as Maker,
  weak: { create: (): object => ({}), put: (): void => {} },
};

/** Copies all that a handle reaches into plain data. */
export function exportGraph(root: Anchor): object {
  return copy(root, ({ form }) => form, false);
}

/** As `exportGraph`, in the forms that `JSON.stringify` can show. */
export function exportAsJSON(root: Anchor): unknown {
  const data = copy(root, jsonMakerOf, true);
  // `JSON.stringify` does not ask the result of one `toJSON` for another.
  return data instanceof Date ? data.toJSON() : data;
}

function jsonMakerOf({ form, definition, isWeak }: Layout): Maker {
  if (form.json === 'date' || definition.schema.kind === 'struct') return form;
  return JSON_MAKERS[isWeak ? 'weak' : form.json];
}

function copy(root: Anchor, makerOf: (layout: Layout) => Maker, listsBytes: boolean): object {
  const copies: object[] = [];
  /** For each open object: its copy, its maker, and the key that waits for its value. */
  const open: { target: object; maker: Maker; key: unknown }[] = [];

  function add({ parent, item }: Walker, value: unknown): void {
    if (parent === null) return;
    const frame = open[open.length - 1];
    if (parent.isPaired && (item & 1) === 0) frame.key = value;
    else frame.maker.put(frame.target, frame.key, value, item);
  }

  return walk(
    root.layout.runtime,
    false,
    (sink) => sink.push(root.ref),
    (walker) => {
      for (let step = walker.next(); step !== Step.end; step = walker.next()) {
        if (step === Step.leaf) {
          const value = walker.parent?.codecAt(walker.item).decodeItem(walker.raw, walker.number);
          add(walker, listsBytes && value instanceof Uint8Array ? [...value] : value);
        } else if (step === Step.close) open.pop();
        else if (step === Step.again) add(walker, copies[walker.number]);
        else {
          const maker = makerOf(walker.layout);
          if (step !== Step.reopen) add(walker, copies[copies.push(maker.create()) - 1]);
          if (step !== Step.putOff) open.push({ target: copies[walker.number], maker, key: undefined });
        }
      }
      return copies[0];
    },
  );
}
