import type { Texts } from '../texts';

export const settings = {
  'file.cannotRead': ['Cannot read {path}: {cause}.', 'Não foi possível ler {path}: {cause}.'],
  'file.cannotWrite': ['Cannot write {path}: {cause}.', 'Não foi possível gravar {path}: {cause}.'],
  'file.missing': ['there is no such file or folder', 'não existe esse arquivo ou pasta'],
  'file.denied': ['permission was denied', 'a permissão foi negada'],
  'file.isFolder': ['it is a folder', 'é uma pasta'],
  'file.notFolder': ['a part of that path is a file, not a folder', 'uma parte do caminho é um arquivo, não uma pasta'],
  'file.diskFull': ['the disk is full', 'o disco está cheio'],

  'setting.cpus': ['Number of CPUs.', 'Número de CPUs.'],
  'setting.partitions': [
    'Number of memory partitions of 128 words. The first two belong to the system.',
    'Número de partições de memória de 128 palavras. As duas primeiras são do sistema.',
  ],
  'setting.timerPeriod': ['Ticks between two timer interrupts.', 'Ticks entre duas interrupções do timer.'],
  'setting.slice': ['The time slice, in timer interrupts.', 'A fatia de tempo, em interrupções do timer.'],
  'setting.diskLatency': ['Ticks that one disk operation takes.', 'Ticks que uma operação de disco leva.'],
  'setting.policy': ['The scheduling policy.', 'A política de escalonamento.'],
  'setting.seed': [
    'Varies disk latency, the phase of the timer and the order of kernel turns, the same way each time. Without it nothing is random.',
    'Varia a latência dos discos, a fase do timer e a ordem dos turnos do kernel, sempre do mesmo modo. Sem ela, nada é aleatório.',
  ],
  'setting.engine': [
    'lockstep: real threads, reproducible. free: real threads, CPUs in the kernel at once, not reproducible. inline: one thread.',
    'lockstep: threads reais, reproduzível. free: threads reais, CPUs no kernel ao mesmo tempo, não reproduzível. inline: uma só thread.',
  ],
  'setting.ticks': ['Stop after this many ticks.', 'Para depois deste número de ticks.'],
  'setting.badNumber': [
    '{name} must be a whole number from {least} to {most}, not {value}.',
    '{name} deve ser um número inteiro de {least} a {most}, não {value}.',
  ],
  'setting.badChoice': [
    '{name} must be one of {choices}, not {value}.',
    '{name} deve ser um destes: {choices}; não {value}.',
  ],
} as const satisfies Texts;
