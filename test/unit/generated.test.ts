import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles, root } from '../../scripts/generated';

describe('generated files', () => {
  it('are what npm run generate writes', async () => {
    for (const [path, content] of Object.entries(await generatedFiles())) {
      assert.equal(readFileSync(join(root, path), 'utf8'), content, `${path} is stale`);
    }
  });
});
