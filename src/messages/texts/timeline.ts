import type { Texts } from '../texts';
import { timelineJobs } from './timeline-jobs';
import { timelinePage } from './timeline-page';
import { timelineSentences } from './timeline-sentences';

export const timeline = {
  'timeline.axis': ['tick', 'tick'],
  'timeline.oneTick': ['1 tick', '1 tick'],
  'timeline.ticks': ['{count} ticks', '{count} ticks'],
  'timeline.diskLane': ['Disk {disk}', 'Disco {disk}'],
  'timeline.processes': ['Processes', 'Processos'],
  'timeline.semaphores': ['Semaphores', 'Semáforos'],
  'timeline.schedule': ['Schedule', 'Passos'],
  'timeline.idle': ['idle', 'livre'],
  'timeline.held': ['held', 'retida'],
  'timeline.failed': ['{call} failed', '{call} falhou'],
  'timeline.load': ['load', 'carga'],
  'timeline.read': ['read', 'leitura'],
  'timeline.write': ['write', 'escrita'],
  'timeline.crowd': ['share of the time', 'fração do tempo'],
  'timeline.band': ['too many to mark', 'demais para marcar'],
  'timeline.slice': ['slice: {time}', 'fatia de tempo: {time}'],
  'timeline.latency': ['disk latency: {time}', 'latência do disco: {time}'],
  'timeline.seed': ['seed: {seed}', 'semente: {seed}'],
  'timeline.moreProcesses': ['Processes in view without a lane: {count}', 'Processos à vista sem faixa: {count}'],
  'timeline.full': [
    'The trace is full: nothing is drawn from tick {tick} on.',
    'O registro encheu: nada é desenhado a partir do tick {tick}.',
  ],
  'timeline.text.crowded': [
    '{levels} too many bars to draw: taller is busier',
    '{levels} barras demais: quanto mais alto, mais uso',
  ],

  'timeline.endedAt': ['ended in tick {tick}', 'terminou no tick {tick}'],
  'timeline.memory': ['memory', 'memória'],

  'timeline.legend.marks': ['Interrupts', 'Interrupções'],
  'timeline.legend.machine': ['CPUs and disks', 'CPUs e discos'],
  'timeline.legend.open': ['above 0: a P passes', 'acima de 0: um P passa'],
  'timeline.legend.closed': ['0: a P blocks', '0: um P bloqueia'],
  'timeline.family.call': ['system call', 'chamada de sistema'],
  'timeline.family.disk': ['disk', 'disco'],
  'timeline.family.console': ['console', 'console'],
  'timeline.family.fault': ['fault', 'falha'],
  'timeline.family.slice': ['end of slice', 'fim da fatia de tempo'],
  'timeline.family.timer': ['timer tick', 'pulso do timer'],

  ...timelineSentences,
  ...timelinePage,
  ...timelineJobs,
} as const satisfies Texts;
