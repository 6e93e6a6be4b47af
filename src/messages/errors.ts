import { say } from './say';

/** A fault in what the user gave. Its message is complete and translated: show it as it is, with no stack. */
export class UserError extends Error {
  /** Its class is lost when it crosses threads. */
  readonly isUserError = true;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const FILE_CAUSES = {
  ENOENT: 'file.missing',
  EACCES: 'file.denied',
  EPERM: 'file.denied',
  EROFS: 'file.denied',
  EISDIR: 'file.isFolder',
  ENOTDIR: 'file.notFolder',
  EEXIST: 'file.notFolder',
  ENOSPC: 'file.diskFull',
} as const;

/** Turns a failure of the file system into a message that names the path and the cause. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): UserError {
  const known = Object.entries(FILE_CAUSES).find(([code]) => code === (error as { code?: unknown } | null)?.code);
  const cause = known ? say(known[1]) : messageOf(error);
  return new UserError(say(action === 'read' ? 'file.cannotRead' : 'file.cannotWrite', { path: plain(path), cause }));
}

/** Makes a user's text safe to show on one line: no control character reaches a terminal. */
export function plain(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '·');
}

/** A user's value as a message quotes it, cut short if it is long. */
export function quote(value: unknown): string {
  const text = plain(typeof value === 'string' ? `"${value}"` : (JSON.stringify(value) ?? String(value)));
  return text.length > 42 ? `${text.slice(0, 40)}…` : text;
}
