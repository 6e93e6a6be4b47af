import { Monitors, Rank } from '../../src/state/monitor';

const { create } = Monitors.prototype;
Monitors.prototype.create = function (rank) {
  const monitor = create.call(this, rank);
  const removed = Rank[rank].toLowerCase().replace(/\d$/, '') === process.env.SOPA_WITHOUT;
  return removed ? Object.assign(monitor, { acquire: () => undefined }) : monitor;
};
