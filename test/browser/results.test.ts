import assert from 'node:assert/strict';
import type { Browser, Page } from 'playwright-core';
import { comparisonPage, explorationPage } from '../../src/extension/laboratory/pages';
import { compare } from '../../src/lab/compare';
import { explore } from '../../src/lab/explore';
import { findingsOf } from '../../src/lab/findings';
import { readVariants } from '../../src/lab/variants';
import { runInline } from '../../src/engine/run';
import { runToSvg } from '../../src/timeline/export/svg';
import { infoOf, type Workload } from '../../src/workload/workload';
import { launchBrowser } from '../support/browser';
import { burst, workloadOf } from '../support/machine';
import { tableOf } from '../support/tables';
import { loadPage } from '../support/timeline-page';

describe("the laboratory's pages in a browser", function () {
  this.timeout(180_000);
  let browser: Browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  /** As wide as the editor of a window of 1280 pixels. */
  async function open(name: string, data: object): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 920, height: 600 } });
    await page.addInitScript('sent = []; acquireVsCodeApi = () => ({ postMessage: (message) => sent.push(message) })');
    await loadPage(page, name, data);
    return page;
  }

  async function compared(workload: Workload, wanted = {}): Promise<Page> {
    const variants = readVariants(wanted, undefined, workload.images[0].table);
    return open('comparison', comparisonPage('Title', await compare({ workload, ticks: 1_000 }, variants)));
  }

  const textOf = async (page: Page) => (await page.locator('main').innerText()).replace(/\s+/g, ' ');
  const pressed = (page: Page) => page.evaluate('sent.filter(({ type }) => type === "press")');

  it("shows a job table under every policy, in the table's names and units, with nothing cut", async () => {
    const table = tableOf(['Ana,0,3.25,2', 'Bia,1,1,1'], { policy: 'fcfs' });
    const page = await compared(table);
    const text = await textOf(page);
    assert.match(text, /fcfs Debug 3\.25 1\.13 1\.13 /);
    assert.match(text, /Ana 0 0 1 .* Bia 2\.25 2\.25 0 /);
    assert.doesNotMatch(text, /P1|tick/i);
    const overflows = await page
      .locator('.scroller, .timelines')
      .evaluateAll((all) => all.map((one) => one.scrollWidth > one.clientWidth));
    assert.deepEqual(overflows, [false, false, false]);
    const least = await page
      .locator('svg text')
      .evaluateAll((all) => Math.min(...all.map((one) => one.getBoundingClientRect().height)));
    assert.ok(least >= 13, `labels of ${least} pixels`);
    await page.getByRole('button', { name: 'Debug' }).nth(2).click();
    assert.deepEqual(await pressed(page), [{ type: 'press', action: 'debug', number: 2 }]);
    assert.match(
      await textOf(await compared(table, { quantum: '0.5, 4' })),
      /rr, quantum 0\.5 Debug .* rr, quantum 4 Debug/,
    );
  });

  it("keeps users' text as text, and says that seeds only sample", async () => {
    const markup = '</script><img src=x>';
    const workload = workloadOf([`// ${markup}`, ...burst(3)], ['0 0', markup]);
    const findings = findingsOf(await explore({ workload, ticks: 1_000 }, 3), infoOf(workload));
    const explored = await open('exploration', explorationPage(workload, findings, runToSvg(runInline(workload))));
    for (const page of [explored, await compared(workload)]) {
      assert.ok((await textOf(page)).includes(`P1 ${markup}`));
      assert.equal(await page.locator('img').count(), 0);
    }
    assert.match(await textOf(explored), /only sample/);
    await explored.getByRole('button', { name: 'Verify' }).click();
    assert.deepEqual(await pressed(explored), [{ type: 'press', action: 'verify', number: 0 }]);
  });
});
