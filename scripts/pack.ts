import { join } from 'node:path';
import { pack } from './tarballs';
import { published, ROOT } from './workspace';

const folder = join(ROOT, 'tarballs');
const tarballs = await pack(published(), folder);
console.log(`Packed ${tarballs.length} packages. In your project, run: npm install ${join(folder, '*.tgz')}`);
