import { cardTable, fieldLogging, objectLogging, storeBuffer } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { semispace } from '@tricolor/copying';
import { appelNursery, boundedNursery, fixedNursery, generational } from '@tricolor/generational';
import { checkCollector, conformanceCases } from '@tricolor/testkit';
import { markSweep } from '@tricolor/tracing';
import { describe, test } from 'vitest';

describe.each(Object.keys(catalog))('%s', (name) => {
  for (const { name: title, run } of conformanceCases(catalog[name]())) test(title, run);
});

let seed = 1;
function composition(name, collector) {
  const options = { depth: 'quick', seed: ++seed } as const;
  test(`${name} (seed ${seed})`, () => checkCollector(collector, options));
}

describe('compositions', () => {
  for (const allocator of ['segregated', 'first-fit', 'next-fit', 'best-fit'] as const) {
    for (const sweep of ['lazy', 'eager'] as const) {
      composition(`mark-sweep, ${allocator}, ${sweep}`, markSweep({ allocator, sweep }));
    }
  }
  composition('mark-sweep with one stack entry', markSweep({ markStackCapacity: 1 }));
  composition('semispace, depth-first', semispace({ order: 'depth-first' }));

  const matures = {
    segregated: markSweep(),
    'next-fit': markSweep({ allocator: 'next-fit' }),
    copy: semispace(),
  };
  for (const nursery of [
    appelNursery(),
    boundedNursery({ maxBytes: 16_384 }),
    fixedNursery({ bytes: 65_536 }),
  ]) {
    for (const [name, mature] of Object.entries(matures)) {
      for (const barrier of [storeBuffer(), cardTable(), objectLogging(), fieldLogging()]) {
        composition(
          `${nursery.name} nursery, ${name}, ${barrier.name}`,
          generational({ nursery, mature, barrier }),
        );
      }
    }
  }
});
