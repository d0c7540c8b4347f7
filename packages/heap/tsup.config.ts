import { bundle } from '../../tsup.base';

export default bundle({
  index: 'src/index.ts',
  internal: 'src/internal.ts',
  collector: 'src/collector/index.ts',
  inspect: 'src/inspect/index.ts',
  wasm: 'src/wasm/index.ts',
});
