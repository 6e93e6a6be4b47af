// What the page of a search is told.
import type { VerificationPage } from '../../../webview/verify/main';
import { switchesIn } from '../../lab/verify/tidy';
import type { Verdict } from '../../lab/verify/verdict';
import type { Settings } from '../../settings/settings';
import type { Workload } from '../../workload/workload';
import { headingOf } from '../laboratory/pages';

export const PAGE_DETAIL = { mostOutcomes: 24, mostRows: 200 };

export function verificationPage(verdict: Verdict, workload: Workload, order: boolean): VerificationPage {
  const { headline, tone, coverage, remarks, accounts, common, rest, assumptions, interleaves } = verdict;
  const timings = (Object.keys(workload.settings) as (keyof Settings)[]).filter((key) => key !== 'partitions');
  return {
    heading: headingOf(headline, workload, timings),
    tone,
    coverage,
    remarks,
    outcomes: accounts.map(({ ending, facts, ...account }) => {
      const untold = facts.filter(({ isWait }) => !isWait);
      const differences = untold.filter((fact) => !common.some(({ subject }) => subject === fact.subject));
      return {
        ...account,
        steps: ending.schedule.length,
        facts: untold,
        differences: differences.toSorted((a, b) => (a.pid ?? 0) - (b.pid ?? 0)),
      };
    }),
    opened: openedIn(verdict),
    rest,
    assumptions,
    order: interleaves || order ? order : undefined,
  };
}

/** The worst outcome or, of a race, the one whose processes interleave most: that is the one which surprises. */
function openedIn({ tone, accounts }: Verdict): number {
  if (tone !== 'doubt') return tone === 'bad' ? 0 : -1;
  const switches = accounts.map(({ ending }) => switchesIn(ending.schedule));
  return switches.indexOf(Math.max(...switches));
}
