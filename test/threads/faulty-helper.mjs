/* A helper of any collector in the catalog, to which something happens while it has work in hand. */
import { catalog } from '@tricolor/catalog';
import { serveHelper } from '@tricolor/threads/collector';

const sleeper = new Int32Array(new SharedArrayBuffer(4));

const faults = {
  /** In a worker this ends the thread as `terminate` does, with no `finally` run. */
  dies: () => process.exit(),
  throws(isFirst) {
    if (isFirst) throw new RangeError('Array buffer allocation failed');
  },
  dawdles: () => Atomics.wait(sleeper, 0, 0, 5),
};

serveHelper(({ name, options, fault, at, struck }) => {
  const collector = catalog[name](options);
  const create = (host) => {
    const plan = collector.create(host);
    const { helpers } = plan;
    const call = helpers[at].bind(helpers);
    helpers[at] = () => {
      faults[fault](Atomics.exchange(struck, 0, 1) === 0);
      call();
    };
    return plan;
  };
  return { ...collector, create };
});
