// Runs inside VS Code's extension host: one mocha run of the chosen suites, with its results written to a file.
import Mocha from 'mocha';
import { renameSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { extension, resetWindow } from './host';

export interface HostResult {
  /** The titles of its suites, then its own. */
  readonly titles: string[];
  readonly state: 'passed' | 'failed' | 'pending';
  readonly error?: string;
}

export interface HostPlan {
  /** Created when the extension is active and the tests begin. */
  readonly startedFile: string;
  readonly resultsFile: string;
  readonly grep: string;
  readonly forbidOnly: boolean;
}

export async function runSuites(plan: HostPlan, loadSuites: () => void): Promise<void> {
  const results: HostResult[] = [];
  try {
    await extension().activate();
    writeFileSync(plan.startedFile, '');
    const mocha = new Mocha({ timeout: 120_000, grep: new RegExp(plan.grep), forbidOnly: plan.forbidOnly });
    mocha.suite.emit('pre-require', globalThis, 'host', mocha);
    mocha.suite.afterEach('reset the window', resetWindow);
    loadSuites();
    await new Promise((resolve) =>
      mocha
        .run(resolve)
        .on('pass', (test) => results.push({ titles: test.titlePath(), state: 'passed' }))
        .on('pending', (test) => results.push({ titles: test.titlePath(), state: 'pending' }))
        .on('fail', (test, error) =>
          results.push({ titles: test.titlePath(), state: 'failed', error: inspect(error) }),
        ),
    );
  } catch (error) {
    results.push({ titles: ['loads the extension and the suites'], state: 'failed', error: inspect(error) });
  }
  writeFileSync(`${plan.resultsFile}.partial`, JSON.stringify(results));
  renameSync(`${plan.resultsFile}.partial`, plan.resultsFile);
}
