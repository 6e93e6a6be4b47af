import { isWindows, run } from '../../scripts/tools/programs.mjs';

interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly command: string;
}

const WINDOWS_LIST =
  'Get-CimInstance Win32_Process | % { $_.ProcessId, $_.ParentProcessId, $_.CommandLine -join [char]32 }';

function processes(): Process[] {
  const list = isWindows
    ? run('powershell', ['-NoProfile', '-Command', WINDOWS_LIST], { stdio: 'pipe' })
    : run('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { stdio: 'pipe', maxBuffer: 1e8 });
  const rows = [...list.matchAll(/^\s*(\d+)\s+(\d+) (.*)$/gm)];
  return rows.map(([, pid, parent, command]) => ({ pid: Number(pid), parent: Number(parent), command }));
}

/** A process that has ended but has not been reaped has lost its command line, and so is none. */
function isAdapter({ command }: Process): boolean {
  return /cli\.js"? dap/.test(command);
}

/** The debug adapters that descend from a process. */
export function adaptersUnder(ancestor: number): number[] {
  const all = processes();
  const family = new Set([ancestor]);
  for (const member of family) for (const { pid, parent } of all) if (parent === member) family.add(pid);
  return all.filter((found) => family.has(found.pid) && isAdapter(found)).map(({ pid }) => pid);
}

export function adapterIsAlive(pid: number): boolean {
  return processes().some((found) => found.pid === pid && isAdapter(found));
}
