import { reporters } from 'mocha';

/** Mocha's own report, and then one line that sums up the whole of `npm test`. */
class Reporter extends reporters.Spec {
  override done(failures: number, finish: (failures: number) => void): void {
    const checks = process.env.SOPA_FAILED_CHECKS?.split(', ').filter(Boolean) ?? [];
    for (const check of checks) console.log(`The check of ${check} failed; its output is above the tests.`);
    console.log(`${this.stats.passes} passed, ${failures + checks.length} failed`);
    finish(failures);
  }
}

module.exports = Reporter;
