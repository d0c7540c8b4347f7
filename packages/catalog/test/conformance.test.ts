import { objectLogging, storeBuffer } from '@tricolor/barriers';
import { catalog } from '@tricolor/catalog';
import { semispace } from '@tricolor/copying';
import { immix, stickyImmix } from '@tricolor/immix';
import { rc, rcCoalesced, rcDeferred, rcRecycler, rcUlterior } from '@tricolor/refcount';
import { checkCollector, conformanceCases } from '@tricolor/testkit';
import { markSweep } from '@tricolor/tracing';
import { describe, test } from 'vitest';

// `default` is another entry under a second name.
describe.each(Object.keys(catalog).filter((name) => name !== 'default'))('%s', (name) => {
  for (const { name: title, run } of conformanceCases(catalog[name](), { runs: 80 })) test(title, run);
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

  composition('immix, always evacuating', immix({ defragment: 'always', evacuationReserve: 0.2 }));
  composition('immix, never evacuating', immix({ defragment: 'never' }));
  for (const barrier of [storeBuffer(), objectLogging()])
    composition(`sticky-immix, ${barrier.name}`, stickyImmix({ barrier, defragment: 'always' }));

  for (const make of [rc, rcDeferred, rcCoalesced, rcRecycler, rcUlterior])
    composition(`${make.name} with sticky counts`, make({ countLimit: 2 }));
  composition('rc with the least budget', rc({ releaseBudget: 4 }));
  composition('rcCoalesced with trial deletion', rcCoalesced({ cycles: 'trial-deletion' }));
  composition('rcUlterior with a backup trace', rcUlterior({ cycles: 'backup-trace', nurseryBytes: 16_384 }));
});
