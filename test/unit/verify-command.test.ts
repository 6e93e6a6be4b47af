import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../support/files';
import { root } from '../support/project';

/** Stands in for Ctrl+C, which Windows cannot send to a child, as soon as the command listens for it. */
const INTERRUPT = `process.on('newListener', (event) => event === 'SIGINT' && setImmediate(() => process.emit('SIGINT')));`;

function verify(source: string, flags: string[], preload = '') {
  const cwd = scratchFolder({ 'a.sopa': source.replaceAll(' / ', '\n'), 'preload.cjs': preload });
  const args = [
    '--require',
    './preload.cjs',
    join(root, 'dist', 'cli.js'),
    'verify',
    'a.sopa',
    '--all',
    '--json',
    ...flags,
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', input: '' });
  return { status, ...JSON.parse(stdout) };
}

describe('sopa verify', () => {
  it('exits with 0 for a race, and with 1 for a fault', () => {
    const race = verify('program a / PRINT 1 / EXIT / program b / PRINT 2 / EXIT', ['--order']);
    assert.deepEqual([race.status, race.outcomes.length], [0, 2]);
    assert.equal(verify('LM R0, 200', []).status, 1);
  });

  it('still reports when it is interrupted, and exits with 1', () => {
    const { status, complete, gaps } = verify('again: V 0 / JPA again', ['--max-states', '100000000'], INTERRUPT);
    assert.deepEqual([status, complete, gaps], [1, false, [{ why: 'cancelled' }]]);
  });
});
