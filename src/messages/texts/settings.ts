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
  'setting.policy': [
    'The scheduling policy, or a .js file with your own.',
    'A política de escalonamento, ou um arquivo .js com a sua.',
  ],
  'setting.quantum': [
    "The time slice in a job table's units or, on images, in ticks.",
    'A fatia de tempo, nas unidades da tabela de processos ou, em imagens, em ticks.',
  ],
  'setting.urgent': ['Which priority numbers run first.', 'Quais números de prioridade executam primeiro.'],
  'setting.requeue': [
    'Whether a job whose quantum ends joins the queue behind or ahead of those that join at the same instant.',
    'Se o processo cujo quantum acaba entra na fila atrás ou na frente dos que entram no mesmo instante.',
  ],
  'setting.io': [
    "Whether a table's I/O bursts queue for one disk, or never wait for each other.",
    'Se os surtos de E/S de uma tabela fazem fila em um disco, ou nunca esperam uns pelos outros.',
  ],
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
  'setting.badDecimal': [
    '{name} must be a number from {least} to {most} with at most two decimals, not {value}.',
    '{name} deve ser um número de {least} a {most} com até duas casas decimais, não {value}.',
  ],
  'setting.badPolicy': [
    '{name} must be one of {choices}, or a .js file, not {value}.',
    '{name} deve ser um destes: {choices}; ou um arquivo .js; não {value}.',
  ],
  'setting.badChoice': [
    '{name} must be one of {choices}, not {value}.',
    '{name} deve ser um destes: {choices}; não {value}.',
  ],
  'setting.tablesOnly': ['{name} applies only to a job table.', '{name} só vale para uma tabela de processos.'],
  'setting.notForTables': [
    '{name} does not apply to a job table, which states its own jobs and times.',
    '{name} não vale para uma tabela de processos, que já diz os seus processos e tempos.',
  ],
  'setting.quantumForSlice': [
    'A job table takes {quantum}, in its own units, in place of {slice}.',
    'Uma tabela de processos usa {quantum}, nas suas próprias unidades, no lugar de {slice}.',
  ],
  'setting.quantumAndSlice': [
    '{quantum} is in ticks and takes the place of {name}: give only one of them.',
    '{quantum} é em ticks e toma o lugar de {name}: dê só um dos dois.',
  ],
  'setting.wholeQuantum': [
    'On images {name} is in ticks, so it must be a whole number, not {value}.',
    'Em imagens, {name} é em ticks, então deve ser um número inteiro, não {value}.',
  ],
  'setting.needsQuantum': [
    'The policy {policy} needs a quantum: give {quantum}, or choose another policy with {name}.',
    'A política {policy} precisa de um quantum: dê {quantum}, ou escolha outra política com {name}.',
  ],
  'setting.badList': [
    '{name} must be a list of console lines, as in ["0 0"]; it is {value}.',
    '{name} deve ser uma lista de linhas de console, como em ["0 0"]; é {value}.',
  ],
  'setting.badSwitch': ['{name} must be true or false; it is {value}.', '{name} deve ser true ou false; é {value}.'],

  'setting.setup': [
    'A program to run alone, until it exits, before the others: for SEMINIT and first values.',
    'Um programa a executar sozinho, até sair, antes dos outros: para SEMINIT e valores iniciais.',
  ],
  'setting.all': [
    'Start every program of the first image once, and take one named setup as the setup.',
    'Inicia uma vez cada programa da primeira imagem, e toma o que se chama setup como preparação.',
  ],
  'setting.schedule': [
    'The PIDs that take the first steps, in order. A step runs up to and including a system call.',
    'Os PIDs que dão os primeiros passos, em ordem. Um passo vai até a próxima chamada de sistema, inclusive.',
  ],
  'setup.notProgram': [
    '{name} takes a program, such as "0 0" or its name, not {line}.',
    '{name} recebe um programa, como "0 0" ou o seu nome, não {line}.',
  ],
  'setup.ended': [
    'The setup {line} must run alone until it exits, and did not. {why}',
    'A preparação {line} deve executar sozinha até sair, e não saiu. {why}',
  ],
  'setup.waits': [
    'P{pid} waits for {what}, which nobody can give it.',
    'P{pid} espera por {what}, que ninguém pode lhe dar.',
  ],
  'setup.endless': ['It was still running after {ticks} ticks.', 'Ainda executava depois de {ticks} ticks.'],
  'all.none': ['{name} found no program to start in {path}.', '{name} não achou programa para iniciar em {path}.'],
  'schedule.bad': [
    '{name} must be a list of PIDs, as in "2 3 2 4"; its item {place} is {value}.',
    '{name} deve ser uma lista de PIDs, como em "2 3 2 4"; o seu item {place} é {value}.',
  ],
  'schedule.nobody': [
    '{name} needs the programs that it orders: give {exec} or {all}.',
    '{name} precisa dos programas que ordena: dê {exec} ou {all}.',
  ],
  'schedule.stuck': [
    'Step {place} of the schedule is for P{pid}, which cannot step: {why}.',
    'O passo {place} do escalonamento é de P{pid}, que não pode andar: {why}.',
  ],
  'schedule.waits': ['it waits for {what}', 'ele espera por {what}'],
  'schedule.ended': ['it has ended', 'ele já terminou'],
  'schedule.noMemory': [
    'it has no partition; give the machine more',
    'ele não tem partição; dê mais partições à máquina',
  ],
  'schedule.unknown': ['there is no such process', 'esse processo não existe'],
} as const satisfies Texts;
