// npm run package: makes the .vsix that VS Code installs.
import { statSync } from 'node:fs';
import { root, script } from './tools/programs.mjs';
import { packageExtension, setUp } from './tools/setup.mjs';

await script(() => {
  setUp();
  const vsix = packageExtension(root);
  console.log(`${vsix} (${Math.round(statSync(vsix).size / 1000)} kB)`);
  console.log('To install it, run "Extensions: Install from VSIX..." in VS Code.');
});
