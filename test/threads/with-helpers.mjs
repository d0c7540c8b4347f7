const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** The same collector, but each heap waits for its helpers, so that even the small heaps of the conformance suite have them. */
export function withHelpersUp(collector) {
  const create = (host) => {
    const plan = collector.create(host);
    plan.helpers.ready();
    // An embedded heap's memory is not shared, and so has no helpers.
    while (host.memory.words.buffer instanceof SharedArrayBuffer && plan.helpers.size === 0)
      Atomics.wait(sleeper, 0, 0, 1);
    return plan;
  };
  return { ...collector, create };
}
