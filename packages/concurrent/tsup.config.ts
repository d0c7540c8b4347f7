import { bundle } from '../../tsup.base';

export default bundle({ index: 'src/index.ts', internal: 'src/internal.ts', helper: 'src/helper.ts' });
