import type { Texts } from '../texts';
import { timelinePage } from './timeline-page';
import { timelineSentences } from './timeline-sentences';

export const timeline = {
  'timeline.axis': ['tick', 'tick'],
  'timeline.oneTick': ['1 tick', '1 tick'],
  'timeline.ticks': ['{count} ticks', '{count} ticks'],
  'timeline.diskLane': ['Disk {disk}', 'Disco {disk}'],
  'timeline.processes': ['Processes', 'Processos'],
  'timeline.idle': ['idle', 'ocioso'],
  'timeline.held': ['held', 'retida'],
  'timeline.load': ['load', 'carga'],
  'timeline.read': ['read', 'leitura'],
  'timeline.write': ['write', 'escrita'],
  'timeline.crowd': ['share of the time, zoomed out', 'fração do tempo, sem zoom'],
  'timeline.moreProcesses': ['Processes in view without a lane: {count}', 'Processos à vista sem faixa: {count}'],
  'timeline.full': [
    'The trace is full: nothing is drawn from tick {tick} on.',
    'O registro encheu: nada é desenhado a partir do tick {tick}.',
  ],
  'timeline.text.crowded': [
    '{levels} too many bars to draw: taller is busier',
    '{levels} barras demais: quanto mais alto, mais uso',
  ],

  'timeline.state.waitingMemory': ['waiting for memory', 'esperando memória'],
  'timeline.state.loading': ['loading', 'carregando'],
  'timeline.state.ready': ['ready', 'apto'],
  'timeline.state.running': ['running', 'executando'],
  'timeline.state.runningOn': ['running on CPU {cpu}', 'executando na CPU {cpu}'],
  'timeline.state.blocked': ['blocked', 'bloqueado'],
  'timeline.state.blockedOn': ['blocked on {what}', 'bloqueado no {what}'],
  'timeline.state.ended': ['ended', 'terminado'],
  'timeline.wait.memory': ['memory', 'memória'],
  'timeline.wait.disk': ['disk {number}', 'disco {number}'],
  'timeline.wait.console': ['console', 'console'],
  'timeline.wait.semaphore': ['semaphore {number}', 'semáforo {number}'],
  'timeline.end.exit': ['exit', 'fim'],
  'timeline.end.illegalInstruction': ['illegal instruction', 'instrução ilegal'],
  'timeline.end.illegalAccess': ['illegal access', 'acesso ilegal'],
  'timeline.end.killed': ['killed', 'morto'],
  'timeline.end.loadFailed': ['load failed', 'falha na carga'],

  'timeline.legend.marks': ['Interrupts', 'Interrupções'],
  'timeline.legend.machine': ['CPUs and disks', 'CPUs e discos'],
  'timeline.family.call': ['system call', 'chamada de sistema'],
  'timeline.family.disk': ['disk', 'disco'],
  'timeline.family.console': ['console', 'console'],
  'timeline.family.fault': ['fault', 'falha'],
  'timeline.family.slice': ['end of slice', 'fim da fatia de tempo'],
  'timeline.family.timer': ['timer tick', 'pulso do timer'],

  ...timelineSentences,
  ...timelinePage,
} as const satisfies Texts;
