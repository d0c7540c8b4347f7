import { bundle } from '../../tsup.base';

export default bundle({ index: 'src/index.ts', collector: 'src/collector/index.ts' });
