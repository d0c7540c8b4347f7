import { bundle } from '../../tsup.base';

export default bundle({ index: 'src/index.ts', helper: 'src/helper.ts' });
