/** A path's last part, whichever system wrote it. Unlike `node:path` it also works in a webview. */
export function basename(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
