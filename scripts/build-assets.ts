// Runs after tsc. It compiles the kernels, records what dist/ was built from, and outlines it for coverage.
import { freshenBuild } from '../src/build/freshen.js';
import { filesUnder, SOURCE_FOLDERS } from '../src/build/stamps.js';
import { storeOutline } from '../src/coverage/outlines.js';
import { packageRoot } from '../src/system/installation.js';

await freshenBuild();
for (const folder of SOURCE_FOLDERS)
  for (const file of filesUnder(`dist/${folder}`, '.js')) storeOutline(packageRoot + file);
