import assert from 'node:assert/strict';
import { widthOf } from '../../src/messages/width';

describe("a text's width in a terminal", () => {
  it('has no column for an accent that is written apart, and two for a wide letter', () => {
    assert.deepEqual(['', 'josé', 'jose\u0301', '学生', '🙂', '│·'].map(widthOf), [0, 4, 4, 4, 2, 2]);
  });
});
