import { catalog } from '@tricolor/catalog';
import { tagInt } from '@tricolor/heap';
import { describe, expect, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

const SIZE = 4 * MIB;
const SEED = 7;

const SHAPES = {
  small: { meanBytes: 16, length: () => 2 },
  mixed: { meanBytes: 76, length: (below) => (below(10) === 0 ? 1 + below(200) : 2 + below(10)) },
};

describe.each(['immix', 'sticky-immix', 'incremental-immix', 'lxr', 'gen-immix'])('%s', (name) => {
  test.each([
    ['small', 0.5],
    ['mixed', 0.6],
  ])(
    `%s survivors in every line, and %f of the heap alive, do not use it up (seed ${SEED})`,
    (shape, share) => {
      const { meanBytes, length } = SHAPES[shape];
      let state = SEED;
      const below = (bound) => {
        state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
        return (state >>> 8) % bound;
      };
      const { heap, Refs } = open({ collector: catalog[name](), size: SIZE });
      const ids = new Int32Array((share * SIZE) / (meanBytes + 4));
      const table = heap.root(heap.allocArray(Refs, ids.length));
      for (let id = 0; id < 9 * ids.length; id++) {
        const array = heap.allocArray(Refs, length(below));
        if (id >= ids.length && id % 4 !== 0) continue;
        const index = id < ids.length ? id : below(ids.length);
        heap.setRefAt(array, 0, tagInt(id));
        heap.setRefAt(table.get(), index, array);
        ids[index] = id;
      }
      expect(ids.findIndex((id, i) => heap.getRefAt(heap.getRefAt(table.get(), i), 0) !== tagInt(id))).toBe(
        -1,
      );
      heap.verify();
      heap.dispose();
    },
  );
});
