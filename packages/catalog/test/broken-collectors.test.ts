import { catalog } from '@tricolor/catalog';
import { conformanceCases } from '@tricolor/testkit';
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
