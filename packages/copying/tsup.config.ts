import { bundleWithHelper } from '../../tsup.base';

export default bundleWithHelper({ index: 'src/index.ts' }, 'tricolor-copying-helper');
