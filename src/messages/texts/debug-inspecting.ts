import type { Texts } from '../texts';

export const inspecting = {
  'expression.syntax': ['{text} is not an expression.', '{text} não é uma expressão.'],
  'expression.syntaxAt': [
    '{text} is not an expression: look at character {column}.',
    '{text} não é uma expressão: veja o caractere {column}.',
  ],
  'expression.oneEquals': [
    '{text} would set a value. To compare, write ==.',
    '{text} atribuiria um valor. Para comparar, escreva ==.',
  ],
  'expression.tooLong': [
    'An expression has at most {most} characters.',
    'Uma expressão tem no máximo {most} caracteres.',
  ],
  'expression.noOperator': ['C has no operator {operator}.', 'C não tem o operador {operator}.'],
  'expression.notWord': [
    '{text} is not a word: write a whole number of 32 bits, or up to four characters in quotes.',
    '{text} não é uma palavra: escreva um inteiro de 32 bits, ou até quatro caracteres entre aspas.',
  ],
  'expression.unknown': [
    'There is nothing called {name}. Try R0 to R15, PC, pid, tick, mem[5] or disk0[42].',
    'Não há nada chamado {name}. Tente R0 a R15, PC, pid, tick, mem[5] ou disk0[42].',
  ],
  'expression.needsIndex': [
    '{name} needs an index, as in {name}[5].',
    '{name} precisa de um índice, como em {name}[5].',
  ],
  'expression.notArray': [
    '{name} takes no index. These do: {arrays}.',
    '{name} não aceita índice. Estes aceitam: {arrays}.',
  ],
  'expression.ofProcess': [
    'Name a register or a word of a live process, as in P{pid}.R0 or P{pid}.mem[5].',
    'Indique um registrador ou uma palavra de um processo vivo, como em P{pid}.R0 ou P{pid}.mem[5].',
  ],
  'expression.otherProgram': [
    '{name} is a label of another program. Name a process that runs it, as in P1.mem[{name}].',
    '{name} é um rótulo de outro programa. Indique um processo que o executa, como em P1.mem[{name}].',
  ],
  'expression.noProcess': ['P{pid} is not in memory.', 'P{pid} não está na memória.'],
  'expression.outOfRange': [
    'There is no {name}[{index}]: the index is from 0 to {last}.',
    'Não existe {name}[{index}]: o índice vai de 0 a {last}.',
  ],
  'expression.divisionByZero': ['Division by zero.', 'Divisão por zero.'],
  'expression.notCell': [
    "{text} is not a process's register, nor a word of memory or of a disk.",
    '{text} não é um registrador de processo, nem uma palavra da memória ou de um disco.',
  ],
  'edit.system': [
    '{name} belongs to the dummy process or the kernel here, and cannot be set.',
    'Aqui {name} pertence ao processo dummy ou ao kernel, e não pode ser alterado.',
  ],
  'memory.badAddress': [
    'There is no word at {address}. Memory begins at 0x10000, disk 0 at 0x20000 and disk 1 at 0x30000.',
    'Não há palavra em {address}. A memória começa em 0x10000, o disco 0 em 0x20000 e o disco 1 em 0x30000.',
  ],

  'console.queued': [
    'Entered. The kernel reads it when the machine goes on.',
    'Digitada. O kernel a lê quando a máquina prosseguir.',
  ],
  'console.entered': ['Entered.', 'Digitada.'],
  'console.runs': ['Run this program', 'Executa este programa'],
  'console.tryHelp': ['Type help for more.', 'Digite ajuda para saber mais.'],
  'console.help': [
    `Expressions, with C's operators:
  R0 … R15  PC  Z  E  L  mem[5]  mem[label]
  P2  P2.R0  P2.mem[5]     of any process
  pid  cpu  tick  IR  base  limit  slice
  ram[300]  disk0[42]  disk1[42]  sem[0]
  R0 = 5    mem[3] = I N T 46
Function breakpoints: OPEN, INT 36, timer, disk0, switch
Lines for the machine:
  0 10 2     run disk 0, address 10, with priority 2
  input 42   give a word to GET on descriptor 0
  kill 2     end process 2
  @50 0 10   any of these, in tick 50`,
    `Expressões, com os operadores de C:
  R0 … R15  PC  Z  E  L  mem[5]  mem[rótulo]
  P2  P2.R0  P2.mem[5]     de qualquer processo
  pid  cpu  tick  IR  base  limit  slice
  ram[300]  disk0[42]  disk1[42]  sem[0]
  R0 = 5    mem[3] = I N T 46
Paradas de função: OPEN, INT 36, timer, disk0, switch
Linhas para a máquina:
  0 10 2     executa disco 0, endereço 10, prioridade 2
  input 42   dá uma palavra ao GET do descritor 0
  kill 2     termina o processo 2
  @50 0 10   qualquer uma destas, no tick 50`,
  ],
  'console.tableHelp': [
    "Step Over and Step Back go from decision to decision.\nType a job's name to see how it stands.",
    'Os passos vão de decisão em decisão, nos dois sentidos.\nDigite o nome de um processo para ver como ele está.',
  ],
  'console.programs': ['Programs, by their line or their name:', 'Programas, pela linha ou pelo nome:'],

  'register.general': ['general register', 'registrador de uso geral'],
  'register.pc': ['address of the next instruction', 'endereço da próxima instrução'],
  'register.z': ['the first register compared was 0', 'o primeiro registrador comparado era 0'],
  'register.e': ['the registers compared were equal', 'os registradores comparados eram iguais'],
  'register.l': ['the first register compared was less', 'o primeiro registrador comparado era menor'],
  'register.sp': ['stack pointer', 'ponteiro de pilha'],
  'register.ir': ['instruction register', 'registrador de instrução'],
  'register.slice': ['time slice', 'fatia de tempo'],
  'register.base': ['start of the partition', 'início da partição'],
  'register.limit': ['size of the partition', 'tamanho da partição'],

  'cpu.idle': ['idle', 'ociosa'],
  'cpu.strayed': ['PC = {pc}, outside the partition', 'PC = {pc}, fora da partição'],
  'cpu.lastFetched': ['last: {word}', 'última: {word}'],
  'cpu.sliceLeft': ['timer interrupts left', 'interrupções do timer restantes'],
  'cpu.timeLeft': ['left of the quantum', 'do quantum restante'],
  'cpu.noSlice': ['no limit', 'sem limite'],
  'cpu.noProcess': ['no process', 'nenhum processo'],
  'state.endedBy': ['ended ({end})', 'terminou ({end})'],
  'word.operand': ['operand of the word before', 'operando da palavra anterior'],
  'word.mark': ['end mark', 'marca de fim'],
  'partition.dummy': ['system: the dummy', 'sistema: o dummy'],
  'partition.kernel': ["system: the kernel's buffers", 'sistema: os buffers do kernel'],
  'partition.free': ['free', 'livre'],

  'job.toCome': ['not arrived yet', 'ainda não chegou'],
  'job.inIo': ['in I/O', 'em E/S'],
  'job.complete': ['complete', 'concluído'],
  'job.left': ['{time} left of its burst', 'resta {time} do seu surto'],

  'process.partition': ['a partition', 'uma partição'],
  'process.liveContext': ['in the CPU, PC = {pc}', 'na CPU, PC = {pc}'],
  'process.savedContext': ['saved, PC = {pc}', 'salvo, PC = {pc}'],
  'process.files': ['descriptors: {descriptors}', 'descritores: {descriptors}'],
  'process.noFiles': ['none open', 'nenhum aberto'],
  'process.reading': [
    'reading disk {disk} from {start}, now at {position}',
    'lendo o disco {disk} desde {start}, agora em {position}',
  ],
  'process.writing': [
    'writing disk {disk} from {start}, now at {position}',
    'gravando o disco {disk} desde {start}, agora em {position}',
  ],

  'queue.ready': ['ready', 'aptos'],
  'queue.disk': ['disk', 'disco'],
  'queue.memory': ['memory', 'memória'],
  'queue.empty': ['empty', 'vazia'],
  'queue.request': ['{operation} at {address}', '{operation} em {address}'],
  'queue.ticksLeft': ['in service, ticks left: {ticks}', 'em serviço, ticks restantes: {ticks}'],
  'queue.finished': ['done, interrupt not yet served', 'concluída, interrupção ainda não atendida'],
  'queue.waiting': ['waiting', 'esperando'],
  'queue.waiters': ['waiting: {processes}', 'esperando: {processes}'],
  'queue.lastTaker': ['last taken by P{pid}', 'pego por último por P{pid}'],
} as const satisfies Texts;
