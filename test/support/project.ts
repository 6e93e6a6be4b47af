import { join } from 'node:path';

export const root = join(__dirname, '..', '..');
export const samples = join(root, 'sample-workspace');
