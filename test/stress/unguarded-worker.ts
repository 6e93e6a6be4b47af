// The product's worker, except that the monitor named by SOPA_WITHOUT lets every thread in.
import './remove-monitor';
import '../../src/engine/threads/worker';
