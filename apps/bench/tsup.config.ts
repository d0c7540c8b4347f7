import { bundle } from '../../tsup.base';

export default bundle({
  cli: 'src/cli.ts',
  child: 'src/measure/child.ts',
  'trial-child': 'src/papers/trial-child.ts',
});
