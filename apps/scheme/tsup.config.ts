import { bundle } from '../../tsup.base';

export default { ...bundle({ index: 'src/index.ts', cli: 'src/cli.ts' }), loader: { '.scm': 'text' } };
