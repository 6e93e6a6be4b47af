// The text that a policy of one's own starts from. Its types are comments in the file, so completion needs nothing else.
import { say } from '../../messages/say';
import { EVENTS, MOST_MEMORIES, type PolicyKey, type ProcessView } from '../../workload/policy/module';

const NUMBERS = 'Record<string, number>';
const EVENT = EVENTS.map((event) => `'${event}'`).join(' | ');

const FIELDS: Record<keyof ProcessView, string> = {
  pid: 'number',
  name: 'string',
  priority: 'number',
  arrival: 'number',
  cpuTicks: 'number',
  waited: 'number',
  remaining: 'number',
  running: 'boolean',
  columns: 'Record<string, any>',
  memory: NUMBERS,
  now: 'number',
  quantum: 'number | undefined',
  random: 'number',
};

const KEYS: Record<PolicyKey, string> = {
  preemptive: 'boolean',
  rank: '(process: Readonly<Process>) => number',
  slice: '(process: Readonly<Process>) => number',
  memory: NUMBERS,
  remember: `(process: Readonly<Process>, event: ${EVENT}) => ${NUMBERS} | void`,
};

function typedef(name: string, properties: readonly string[]): string {
  return ['/**', ` * @typedef {object} ${name}`, ...properties.map((each) => ` * @property ${each}`), ' */'].join('\n');
}

export function starterPolicy(): string {
  const about = (key: PolicyKey): string => say(`starter.key.${key}`, { most: MOST_MEMORIES });
  const fields = Object.keys(FIELDS) as (keyof ProcessView)[];
  const keys = Object.keys(KEYS) as PolicyKey[];
  return `// @ts-check
${say('starter.introduction').replace(/^/gm, '// ')}

/** @type {Policy} */
export default {
  // ${about('preemptive')}
  preemptive: false,

  // ${about('rank')}
  rank: (process) => process.arrival,

  // ${about('slice')}
  slice: () => Infinity,

  // ${about('memory')}
  // memory: { turns: 0 },

  // ${about('remember')}
  // remember: (process, event) => (event === 'dispatched' ? { turns: process.memory.turns + 1 } : {}),
};

// ${say('starter.types')}

${typedef(
  'Process',
  fields.map((field) => `{${FIELDS[field]}} ${field} ${say(`starter.field.${field}`)}`),
)}

${typedef(
  'Policy',
  keys.map((key) => `{${KEYS[key]}} [${key}]`),
)}
`;
}
