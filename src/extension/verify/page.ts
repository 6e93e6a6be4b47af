// What the page of a search is told.
import type { VerificationPage } from '../../../webview/verify/main';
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
      return { ...account, steps: ending.schedule.length, facts: untold, differences };
    }),
    rest,
    assumptions,
    order: interleaves || order ? order : undefined,
  };
}
