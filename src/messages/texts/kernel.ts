import type { Texts } from '../texts';

export const kernel = {
  'line.refused': ['The line {line} was refused: {why}.', 'A linha {line} foi recusada: {why}.'],
  'line.unknown': [
    "type a program's name, a disk and an address (0 10), input WORD or kill PID",
    'digite o nome de um programa, um disco e um endereço (0 10), input PALAVRA ou kill PID',
  ],
  'line.meant': ['Did you mean {line}?', 'Você quis dizer {line}?'],
  'line.noDisk': ['there is no such disk; the disks are 0 and 1', 'esse disco não existe; os discos são 0 e 1'],
  'line.badAddress': ['a disk address is from 0 to 1023', 'um endereço de disco vai de 0 a 1023'],
  'line.badPriority': [
    'the third number is a priority, from 0 (most urgent) to 9',
    'o terceiro número é uma prioridade, de 0 (a mais urgente) a 9',
  ],
  'line.badInput': [
    'input takes a 32-bit decimal number (input 42) or four bytes (input O K 33 33)',
    'input recebe um número decimal de 32 bits (input 42) ou quatro bytes (input O K 33 33)',
  ],
  'line.badKill': ['kill takes one PID, as in kill 2', 'kill recebe um PID, como em kill 2'],
  'line.noProcess': ['no live process has that PID', 'nenhum processo vivo tem esse PID'],
  'line.tooMany': [
    '1,024 processes are already waiting for a partition',
    'já há 1.024 processos esperando uma partição',
  ],
  'line.inputFull': ['2,048 input words are still unread', 'ainda há 2.048 palavras de entrada por ler'],
  'line.badTick': [
    'In the console line {line}, @ must be followed by a tick from 0 to {most} and a line, as in "@50 0 10".',
    'Na linha de console {line}, o @ deve ser seguido de um tick de 0 a {most} e de uma linha, como em "@50 0 10".',
  ],
  'line.tooManyGiven': [
    'A run takes at most {most} console lines.',
    'Uma execução aceita no máximo {most} linhas de console.',
  ],

  'load.failed': ['P{pid} could not be loaded ({place}): {why}.', 'P{pid} não pôde ser carregado ({place}): {why}.'],
  'load.empty': [
    'the file is empty, for it starts with the end mark',
    'o arquivo está vazio, pois começa com a marca de fim',
  ],
  'load.tooLong': [
    'the file has more than the 128 words of a partition',
    'o arquivo tem mais que as 128 palavras de uma partição',
  ],
  'load.noMark': [
    'the disk ends before any end mark (255 255 255 255)',
    'o disco acaba antes de qualquer marca de fim (255 255 255 255)',
  ],

  'warning.notOpen': [
    'Warning: P{pid} closed descriptor {descriptor}, which is not an open file.',
    'Aviso: P{pid} fechou o descritor {descriptor}, que não é um arquivo aberto.',
  ],
  'warning.overwrote': [
    'Warning: P{pid} wrote over a file on disk {disk}, at address {address}.',
    'Aviso: P{pid} gravou por cima de um arquivo no disco {disk}, no endereço {address}.',
  ],

  'failed.call': [
    'The {call} of P{pid} failed with error {error}: {why}.',
    'O {call} de P{pid} falhou com o erro {error}: {why}.',
  ],
  'failed.endOfFile': ['the file of descriptor {value} is at its end', 'o arquivo do descritor {value} está no fim'],
  'failed.notOpen': [
    'descriptor {value} is not open; R0 must hold what OPEN returned',
    'o descritor {value} não está aberto; R0 deve ter o que o OPEN devolveu',
  ],
  'failed.openToRead': [
    'descriptor {value} is open only for reading',
    'o descritor {value} está aberto só para leitura',
  ],
  'failed.openToWrite': [
    'descriptor {value} is open only for writing',
    'o descritor {value} está aberto só para escrita',
  ],
  'failed.consoleBlock': [
    'descriptor {value} is the console, which takes only GET and PUT',
    'o descritor {value} é o console, que só aceita GET e PUT',
  ],
  'failed.noSuchMode': [
    'there is no mode {value}; R0 must be 0 to read or 1 to write',
    'não existe o modo {value}; R0 deve ser 0 para ler ou 1 para escrever',
  ],
  'failed.noSuchDisk': [
    'there is no disk {value}; R1 must be 0 or 1',
    'não existe o disco {value}; R1 deve ser 0 ou 1',
  ],
  'failed.noSuchAddress': [
    'there is no disk address {value}; R2 must be from 0 to 1023',
    'não existe o endereço de disco {value}; R2 deve ir de 0 a 1023',
  ],
  'failed.noSuchProcess': ['no live process has PID {value}', 'nenhum processo vivo tem o PID {value}'],
  'failed.noFreeDescriptor': [
    'no descriptor is free for mode {value}; CLOSE a file first',
    'não há descritor livre para o modo {value}; feche um arquivo com CLOSE antes',
  ],
  'failed.diskFull': [
    'the disk has no room for more words of descriptor {value} and their end mark',
    'o disco não tem espaço para mais palavras do descritor {value} e a marca de fim',
  ],

  'ended.because': [
    'P{pid} ended at its address {address} ({place}): {cause}.',
    'P{pid} terminou no seu endereço {address} ({place}): {cause}.',
  ],
  'place.disk': ['disk {disk} address {address}', 'disco {disk} endereço {address}'],
  'place.beyond': ['beyond the program at {place}', 'além do programa de {place}'],
  'cause.instruction': ['illegal instruction {word}: {why}', 'instrução ilegal {word}: {why}'],
  'cause.access': [
    'illegal access to address {address}, outside the partition (0 to {last})',
    'acesso ilegal ao endereço {address}, fora da partição (0 a {last})',
  ],
  'cause.fetch': [
    'illegal access: the next instruction would be at address {address}, outside the partition (0 to {last})',
    'acesso ilegal: a próxima instrução estaria no endereço {address}, fora da partição (0 a {last})',
  ],
  'cause.buffer': [
    'illegal access: a buffer of {count} words at address {address} is not inside the partition (0 to {last})',
    'acesso ilegal: um buffer de {count} palavras no endereço {address} não cabe na partição (0 a {last})',
  ],
  'cause.semaphore': [
    'illegal instruction: there is no semaphore {number}; R0 must be from 0 to 7',
    'instrução ilegal: não existe o semáforo {number}; R0 deve ir de 0 a 7',
  ],
  'cause.initialValue': [
    'illegal instruction: a semaphore cannot start at {value}; R1 must be 0 or more',
    'instrução ilegal: um semáforo não pode começar em {value}; R1 deve ser 0 ou mais',
  ],
  'cause.killed': ['it was killed', 'foi morto por kill'],

  'state.waitingMemory': ['waiting for memory', 'esperando memória'],
  'state.loading': ['loading', 'carregando'],
  'state.ready': ['ready', 'apto'],
  'state.running': ['running', 'executando'],
  'state.blocked': ['blocked', 'bloqueado'],
  'state.ended': ['ended', 'terminado'],
  'state.runningOn': ['running on CPU {cpu}', 'executando na CPU {cpu}'],
  'state.blockedOn': ['blocked on {what}', 'bloqueado em {what}'],
  'end.exit': ['exit', 'saída'],
  'end.illegalInstruction': ['illegal instruction', 'instrução ilegal'],
  'end.illegalAccess': ['illegal access', 'acesso ilegal'],
  'end.killed': ['killed', 'morto'],
  'end.loadFailed': ['load failed', 'falha na carga'],
  'wait.disk': ['disk {unit}', 'disco {unit}'],
  'wait.console': ['console input', 'entrada do console'],
  'wait.semaphore': ['semaphore {unit}', 'semáforo {unit}'],

  'deadlock.title': ['Deadlock: every live process is waiting.', 'Deadlock: todos os processos vivos estão esperando.'],
  'deadlock.taken': [
    'P{pid} waits for semaphore {semaphore}, which P{taker} took last.',
    'P{pid} espera o semáforo {semaphore}, que P{taker} pegou por último.',
  ],
  'deadlock.untaken': [
    'P{pid} waits for semaphore {semaphore}, which nobody has taken: it needs a V, or a SEMINIT above 0.',
    'P{pid} espera o semáforo {semaphore}, que ninguém pegou: falta um V, ou um SEMINIT acima de 0.',
  ],

  'engine.died': [
    'The machine stopped because the thread of {part} died: {cause}',
    'A máquina parou porque a thread de {part} morreu: {cause}',
  ],
  'engine.exitCode': ['it exited with code {code}', 'ela saiu com o código {code}'],
  'trace.full': [
    'The trace is full. From tick {tick} on, spans, events, prints and messages were dropped; the machine went on.',
    'O trace está cheio. Do tick {tick} em diante, intervalos, eventos, impressões e mensagens foram descartados; a máquina continuou.',
  ],
} as const satisfies Texts;
