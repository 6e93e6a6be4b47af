import type { Texts } from '../texts';

/** How the timeline explains what the user points at. */
export const timelineSentences = {
  'timeline.endOfTick': ['end of tick {tick}', 'fim do tick {tick}'],
  'timeline.oneInstruction': ['1 instruction', '1 instrução'],
  'timeline.instructions': ['{count} instructions', '{count} instruções'],

  'timeline.why.stillRunning': [
    '{process} is still on the CPU, after {work}.',
    '{process} continua na CPU, depois de {work}.',
  ],
  'timeline.why.sliceEnded': [
    "{process}'s slice ended after {work}",
    'A fatia de tempo de {process} acabou depois de {work}',
  ],
  'timeline.why.preempted': ['{process} was preempted after {work}', '{process} foi preemptado depois de {work}'],
  'timeline.why.turnBlocked': [
    '{process} blocked on {what} after {work}',
    '{process} bloqueou à espera de {what} depois de {work}',
  ],
  'timeline.why.turnEnded': ['{process} ended after {work}', '{process} terminou depois de {work}'],
  'timeline.why.longest': ['{process} had waited longest', '{process} esperava havia mais tempo'],
  'timeline.why.chosen': ['the {policy} policy chose {process}', 'a política {policy} escolheu {process}'],
  'timeline.why.again': ['nobody else was ready, so it got another', 'ninguém mais estava apto, então ganhou outra'],
  'timeline.why.nobody': ['nobody was ready to take the CPU', 'ninguém estava apto para ocupar a CPU'],

  'timeline.step.title': ['Step {step} of {steps}', 'Passo {step} de {steps}'],
  'timeline.step.what': [
    'The schedule gave {process} one step: up to its next system call or fault.',
    'O escalonamento deu um passo a {process}: até a sua próxima chamada de sistema ou falha.',
  ],
  'timeline.step.taken': [
    '{process} had taken its turn, after {work}',
    '{process} cumpriu a sua vez, depois de {work}',
  ],
  'timeline.step.next': ['the schedule has {process} next', 'o escalonamento põe {process} em seguida'],
  'timeline.step.settles': [
    'the next step waits until the disks are done',
    'o próximo passo espera os discos terminarem',
  ],
  'timeline.step.waited': [
    '{process} was ready, and waited for its turn in the schedule.',
    '{process} estava apto e esperou a sua vez no escalonamento.',
  ],
  'timeline.step.idle': [
    'A schedule takes one step at a time, on CPU 0, once every process is loaded and the disks are done.',
    'Um escalonamento dado faz um passo de cada vez, na CPU 0, com todos os processos carregados e os discos livres.',
  ],

  'timeline.why.idleCpu': [
    'No process was ready, so the CPU ran the dummy process.',
    'Nenhum processo estava apto, então a CPU executou o processo dummy.',
  ],
  'timeline.why.idleDisk': ['The disk had no operation to do.', 'O disco não tinha operação a fazer.'],
  'timeline.why.crowd': [
    '{lane} was busy {busy} of this time. Zoom in to see each bar.',
    '{lane} trabalhou {busy} deste tempo. Aproxime para ver cada barra.',
  ],
  'timeline.why.processCrowd': [
    '{process} ran {running} of this time, was ready {ready} and waited for something else {other}. Zoom in to see each bar.',
    '{process} executou {running} deste tempo, esteve apto {ready} e esperou outra coisa {other}. Aproxime para ver cada barra.',
  ],
  'timeline.why.semaphoreCrowd': [
    '{lane} was above 0 for {share} of this time. Zoom in to see each value.',
    '{lane} esteve acima de 0 em {share} deste tempo. Aproxime para ver cada valor.',
  ],
  'timeline.why.marks': [
    'Interrupts and system calls here: {count}. Zoom in to see each.',
    'Interrupções e chamadas de sistema aqui: {count}. Aproxime para ver cada uma.',
  ],
  'timeline.why.others': ['Zoom in to see {count} more here.', 'Aproxime para ver mais {count} aqui.'],

  'timeline.why.load': [
    "Disk {disk} loaded {process}'s program from address {address}.",
    'O disco {disk} carregou o programa de {process} do endereço {address}.',
  ],
  'timeline.why.read': [
    'Disk {disk} read at address {address} for {process}.',
    'O disco {disk} leu no endereço {address} para {process}.',
  ],
  'timeline.why.write': [
    'Disk {disk} wrote at address {address} for {process}.',
    'O disco {disk} escreveu no endereço {address} para {process}.',
  ],
  'timeline.why.queued': ['The request had waited {time} in the queue.', 'O pedido havia esperado {time} na fila.'],
  'timeline.why.atOnce': ['The disk was free, so it began at once.', 'O disco estava livre, então começou na hora.'],

  'timeline.why.waitingMemory': [
    'No partition was free, so {process} had to wait for one.',
    'Não havia partição livre, então {process} teve de esperar por uma.',
  ],
  'timeline.why.loading': [
    '{process} had partition {partition}, and waited for the disk to load its program.',
    '{process} tinha a partição {partition} e esperou o disco carregar seu programa.',
  ],
  'timeline.why.loaded': [
    '{process} joined the ready queue once its program was loaded.',
    '{process} entrou na fila de aptos quando seu programa foi carregado.',
  ],
  'timeline.why.unblocked': [
    '{process} joined the ready queue when its wait was over.',
    '{process} entrou na fila de aptos quando sua espera acabou.',
  ],
  'timeline.why.sliced': [
    '{process} went back to the ready queue when its slice ended.',
    '{process} voltou à fila de aptos quando sua fatia de tempo acabou.',
  ],
  'timeline.why.displaced': [
    '{process} went back to the ready queue, as the policy preferred another process.',
    '{process} voltou à fila de aptos, pois a política preferiu outro processo.',
  ],
  'timeline.why.blocked': [
    '{process} was blocked on {what}, and needed no CPU meanwhile.',
    '{process} ficou bloqueado à espera de {what}, sem precisar de CPU nesse tempo.',
  ],

  'timeline.why.released': [
    '{process} was blocked on {what} until {other} called {call}.',
    '{process} ficou bloqueado à espera de {what} até {other} chamar {call}.',
  ],

  'timeline.why.exit': ['{process} called EXIT and ended.', '{process} chamou EXIT e terminou.'],
  'timeline.why.illegalInstruction': [
    '{process} executed an illegal instruction, so the kernel ended it.',
    '{process} executou uma instrução ilegal, então o kernel o encerrou.',
  ],
  'timeline.why.illegalAccess': [
    '{process} reached outside its partition, so the kernel ended it.',
    '{process} acessou fora de sua partição, então o kernel o encerrou.',
  ],
  'timeline.why.killed': ['{process} was killed.', '{process} foi morto.'],
  'timeline.why.loadFailed': [
    "{process}'s program could not be loaded.",
    'O programa de {process} não pôde ser carregado.',
  ],

  'timeline.why.timer': ['The timer interrupted.', 'O timer interrompeu.'],
  'timeline.why.diskDone': [
    "Disk {disk} finished {process}'s {operation}.",
    'O disco {disk} terminou a {operation} de {process}.',
  ],
  'timeline.why.console': ['The operator entered a line.', 'O operador digitou uma linha.'],
  'timeline.why.call': ['{process} called {call}.', '{process} chamou {call}.'],
  'timeline.why.semaphoreCall': [
    '{process} called {call} on semaphore {number}.',
    '{process} chamou {call} no semáforo {number}.',
  ],
  'timeline.why.value': ['Its value became {value}.', 'Seu valor passou a {value}.'],
  'timeline.why.neverSet': [
    'No SEMINIT or V came before the first P, so it was 0.',
    'Nenhum SEMINIT ou V veio antes do primeiro P, então valia 0.',
  ],
  'timeline.why.arrival': [
    'It created {process}, from disk {disk}, address {address}.',
    'Ela criou {process}, do disco {disk}, endereço {address}.',
  ],
  'timeline.why.gotPartition': ['{process} got partition {partition}.', '{process} recebeu a partição {partition}.'],
  'timeline.why.becameReady': ['{process} joined the ready queue.', '{process} entrou na fila de aptos.'],
  'timeline.why.nowBlocked': ['{process} blocked on {what}.', '{process} bloqueou à espera de {what}.'],
  'timeline.why.over': ['{process} ended.', '{process} terminou.'],
  'timeline.why.printed': ['The console showed “{text}”.', 'O console mostrou “{text}”.'],

  'timeline.story.call': ['{process} calls {call}', '{process} chama {call}'],
  'timeline.story.load': ["The kernel asks for {process}'s program", 'O kernel pede o programa de {process}'],
  'timeline.story.unserved': ['The disk has not taken the request', 'O disco não atendeu o pedido'],
  'timeline.story.queue': ['{time} in the queue', '{time} na fila'],
  'timeline.story.noQueue': ['No wait in the queue', 'Sem espera na fila'],
  'timeline.story.service': ['Disk {disk}: {operation}, {time}', 'Disco {disk}: {operation}, {time}'],
  'timeline.story.interrupt': ['CPU {cpu} serves the interrupt', 'A CPU {cpu} atende a interrupção'],
  'timeline.story.dispatch': [
    '{process} runs on CPU {cpu}, {time} later',
    '{process} executa na CPU {cpu}, {time} depois',
  ],
  'timeline.story.dispatchAtOnce': ['{process} runs on CPU {cpu} at once', '{process} executa na CPU {cpu} em seguida'],
} as const satisfies Texts;
