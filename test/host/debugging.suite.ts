import assert from 'node:assert/strict';
import { extension, openNewFile } from '../support/host';

describe('debugging', () => {
  it('has its extension active', async () => {
    const editor = await openNewFile('a.disk', 'I N T 32\n');
    await editor.edit((edit) => edit.insert(editor.selection.start, 'L C 0 1\n'));
    assert.ok(extension().isActive);
  });
});
