import { catalog } from '@tricolor/catalog';
import { ConformanceError, checkWithHelpers, conformanceCases } from '@tricolor/testkit';
import { expect, test } from 'vitest';

/** A collector of the catalog that sees the heap through `deceive`, and whose plan `damage` may change. */
function broken(name, { deceive = () => ({}), damage = () => {} }) {
  const sound = catalog[name]();
  return {
    ...sound,
    create(host) {
      const bound = Object.fromEntries(
        ['pause', 'phase', 'collected'].map((key) => [key, host[key].bind(host)]),
      );
      const plan = sound.create({ ...host, ...bound, ...deceive(host) });
      // The suite has to find the fault by itself, with no help from the collector's own checks.
      plan.verify = () => {};
      damage(plan);
      return plan;
    },
  };
}

const withUpdate = (wrap) => (host) => ({
  roots: { pinned: () => host.roots.pinned(), update: wrap(host.roots.update.bind(host.roots)) },
});

const faults = {
  'a missing barrier': broken('gen-mark-sweep', { damage: (plan) => Object.assign(plan, { barriers: {} }) }),
  'an unforwarded root': broken('semispace', {
    deceive: withUpdate((update) => (visit) => update((ref) => visit(ref) && ref)),
  }),
  'an early free': broken('mark-sweep', {
    deceive: withUpdate((update) => (visit) => update(visit, 'provided')),
  }),
  'a leak': broken('mark-sweep', {
    deceive: withUpdate((update) => {
      const everRooted = new Set();
      return (visit) => {
        update((ref) => everRooted.add(ref) && ref);
        everRooted.forEach(visit);
      };
    }),
  }),
  'weak references that are never processed': broken('semispace', {
    deceive: () => ({ references: { process() {} } }),
  }),
};

test.each(Object.entries(faults))(
  'the random mutator catches %s, and shrinks the program',
  (_, collector) => {
    const [random] = conformanceCases(collector);
    let message = '';
    try {
      random.run();
    } catch (error) {
      message = error.message;
    }
    expect(message).toMatch(/seed: 1/);
    const [, steps] = JSON.parse(/Counterexample: (.*)/.exec(message)[1]);
    expect(steps.length).toBeLessThan(12);
  },
);

test('the wrapper alone breaks nothing', () => {
  expect(conformanceCases(broken('gen-mark-sweep', {}), { depth: 'quick' })[0].run).not.toThrow();
});

/** What the case with such a name says of a collector whose plan `damage` has changed. */
function complaintOf(name, options, damage, pattern) {
  const sound = catalog[name](options);
  const create = (host) => {
    const plan = sound.create(host);
    damage(plan, host);
    return plan;
  };
  const { run } = conformanceCases({ ...sound, create }).find((each) => pattern.test(each.name));
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(ConformanceError);
    return error.message;
  }
  return 'no complaint';
}

const without = (barrier) => (plan) => delete plan.barriers[barrier];
const deaf = (plan) => Object.assign(plan, { receive() {} });

test.each([
  ['incremental-mark-sweep', {}, 'write'],
  ['incremental-mark-sweep', {}, 'readWeak'],
  ['concurrent-compact', {}, 'write'],
  ['baker', {}, 'read'],
  ['brooks', {}, 'write'],
  ['g1', {}, 'write'],
  ['g1', {}, 'readWeak'],
  ['default', { survivorBytes: 4096 }, 'write'],
  ['replicating', {}, 'write'],
  ['replicating', {}, 'writeScalars'],
])('the interleavings catch %s %j without its barrier on %s, and blame it', (name, options, barrier) => {
  const complaint = complaintOf(name, options, without(barrier), /^stores between/);
  expect(complaint).toMatch(
    /fault is in the collector.*Start a cycle, take \d+ steps, store .*, and end the cycle/,
  );
  expect(complaint).not.toMatch(/bare reference|Keep it in a root/);
});

test.each([
  ['incremental-mark-sweep', /^a second mutator/],
  ['replicating', /^a second mutator/],
  ['gen-immix', /^two mutators/],
  ['default', /^two mutators/],
])("a %s that drops another mutator's logs is caught", (name, pattern) => {
  expect(complaintOf(name, {}, deaf, pattern)).toMatch(/fault is in the collector/);
});

test('random programs do not tell the program to root its references', () => {
  expect(complaintOf('incremental-mark-sweep', { headroom: 1 }, without('write'), /^random/)).toMatch(
    /^(?!.*bare reference).*fault is in the collector.*Counterexample/s,
  );
});

test('a collector that is said to be incremental has to start a cycle', () => {
  const cases = (options) =>
    conformanceCases(catalog.semispace(), options).filter(({ name }) => /^stores between/.test(name));
  expect(cases({})).toEqual([]);
  expect(cases({ incremental: true })[0].run).toThrow(/starts no cycle/);
});

test('the check with helpers catches a missing barrier, and helpers that stay down', async () => {
  const sound = catalog['concurrent-mark-sweep']();
  const changed = (change) => ({ ...sound, create: (host) => change(host) });
  const unguarded = changed((host) => Object.assign(sound.create(host), { barriers: {} }));
  await expect(checkWithHelpers(unguarded)).rejects.toThrow(/fault is in the collector/);
  const shifted = changed((host) => host.memory.cell() && sound.create(host));
  await expect(checkWithHelpers(shifted)).rejects.toThrow(/must make the same collector/);
  await expect(checkWithHelpers(catalog.semispace())).rejects.toThrow(/has no helpers/);
});
