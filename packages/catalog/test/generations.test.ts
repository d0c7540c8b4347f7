import { cardTable, fieldLogging, objectLogging, storeBuffer } from '@tricolor/barriers';
import { compressor, lisp2, threaded, twoFinger } from '@tricolor/compacting';
import { semispace } from '@tricolor/copying';
import {
  appelNursery,
  boundedNursery,
  enMasse,
  fixedNursery,
  generational,
  survivorSpaces,
} from '@tricolor/generational';
import { immix } from '@tricolor/immix';
import { checkCollector } from '@tricolor/testkit';
import { markSweep } from '@tricolor/tracing';
import { test } from 'vitest';

const nurseries = [appelNursery(), boundedNursery({ maxBytes: 16_384 }), fixedNursery({ bytes: 65_536 })];
const barriers = [storeBuffer(), cardTable(), objectLogging(), fieldLogging()];
const promotions = [enMasse(), survivorSpaces()];
const matures = Object.entries({
  segregated: markSweep(),
  'next-fit': markSweep({ allocator: 'next-fit' }),
  semispace: semispace(),
  immix: immix({ defragment: 'always' }),
  'two-finger': twoFinger(),
  lisp2: lisp2(),
  threaded: threaded(),
  compressor: compressor(),
});

// Every nursery x mature space x remembered set. The promotions alternate, so that each meets every pair of the others.
let seed = 0;
for (const [i, nursery] of nurseries.entries()) {
  for (const [j, [name, mature]] of matures.entries()) {
    for (const [k, barrier] of barriers.entries()) {
      const promotion = promotions[(i + j + k) % 2];
      const options = { depth: 'quick', runs: 10, seed: ++seed } as const;
      test(`${nursery.name}, ${promotion.name}, ${name}, ${barrier.name} (seed ${seed})`, () =>
        checkCollector(generational({ nursery, promotion, mature, barrier }), options));
    }
  }
}
