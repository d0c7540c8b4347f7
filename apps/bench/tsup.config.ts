import { bundle } from '../../tsup.base';

export default bundle({
  cli: 'src/cli.ts',
  child: 'src/measure/child.ts',
  'objects-worker': 'src/objects/worker.ts',
  'prime-bodies': 'src/papers/replicating/prime-bodies.ts',
  'threads-worker': 'src/threads/worker.ts',
  'trial-child': 'src/papers/trial-child.ts',
});
