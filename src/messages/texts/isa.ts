import type { Texts } from '../texts';

export const isa = {
  'effect.jumpIf': ['if {flag}: PC ← {target}', 'se {flag}: PC ← {target}'],
  'effect.compare': ['compare {r} with {s}', 'compara {r} com {s}'],
  'effect.call': ['call {target}', 'chama {target}'],
  'effect.return': ['return', 'retorna'],
  'effect.push': ['push {r}', 'empilha {r}'],
  'effect.pop': ['pop into {r}', 'desempilha em {r}'],
  'reference.call': ['system call n', 'chamada de sistema n'],

  'instruction.load': ['Loads a word of memory into a register.', 'Carrega uma palavra da memória em um registrador.'],
  'instruction.constant': [
    'Puts a constant from 0 to 255 in a register.',
    'Põe uma constante de 0 a 255 em um registrador.',
  ],
  'instruction.wideConstant': [
    'Puts a 32-bit constant in a register.',
    'Põe uma constante de 32 bits em um registrador.',
  ],
  'instruction.store': ['Writes a register to memory.', 'Escreve um registrador na memória.'],
  'instruction.add': ['Adds the second register to the first.', 'Soma o segundo registrador ao primeiro.'],
  'instruction.subtract': [
    'Subtracts the second register from the first.',
    'Subtrai o segundo registrador do primeiro.',
  ],
  'instruction.increment': ['Adds 1 to a register.', 'Soma 1 a um registrador.'],
  'instruction.decrement': ['Subtracts 1 from a register.', 'Subtrai 1 de um registrador.'],
  'instruction.compare': [
    'Sets the flags: Z if the first register is 0, E if the two are equal, L if the first is less (signed). Nothing else changes them.',
    'Ajusta as flags: Z se o primeiro registrador é 0, E se os dois são iguais, L se o primeiro é menor (com sinal). Nada mais as altera.',
  ],
  'instruction.jump': ['Jumps to an address of this program.', 'Desvia para um endereço deste programa.'],
  'instruction.jumpIfZero': [
    'Jumps if the first register of the last comparison was 0.',
    'Desvia se o primeiro registrador da última comparação era 0.',
  ],
  'instruction.jumpIfEqual': [
    'Jumps if the registers of the last comparison were equal.',
    'Desvia se os registradores da última comparação eram iguais.',
  ],
  'instruction.jumpIfLess': [
    'Jumps if the first register of the last comparison was less than the second.',
    'Desvia se o primeiro registrador da última comparação era menor que o segundo.',
  ],
  'instruction.system': ['Makes a system call.', 'Faz uma chamada de sistema.'],
  'instruction.loadIndirect': [
    'Loads the word whose address is in the second register.',
    'Carrega a palavra cujo endereço está no segundo registrador.',
  ],
  'instruction.storeIndirect': [
    'Writes the first register at the address that is in the second.',
    'Escreve o primeiro registrador no endereço que está no segundo.',
  ],
  'instruction.call': [
    'Pushes the address of the next instruction, and jumps to a routine.',
    'Empilha o endereço da próxima instrução e desvia para uma rotina.',
  ],
  'instruction.return': ['Pops an address and jumps to it.', 'Desempilha um endereço e desvia para ele.'],
  'instruction.push': ['Pushes a register. R15 decreases by 1.', 'Empilha um registrador. R15 diminui em 1.'],
  'instruction.pop': [
    'Pops a word into a register. R15 increases by 1.',
    'Desempilha uma palavra em um registrador. R15 aumenta em 1.',
  ],

  'call.exit': [
    'Ends the process, frees its partition and closes its files.',
    'Termina o processo, libera sua partição e fecha seus arquivos.',
  ],
  'call.kill': ['Ends the user process that has this PID.', 'Termina o processo de usuário que tem este PID.'],
  'call.open': [
    'Opens the file at a disk address. It does not wait for the disk.',
    'Abre o arquivo que está em um endereço do disco. Não espera pelo disco.',
  ],
  'call.close': ['Closes a file.', 'Fecha um arquivo.'],
  'call.get': [
    'Reads the next word of a file, and blocks until it comes. Descriptor 0 is the console.',
    'Lê a próxima palavra de um arquivo e bloqueia até que ela chegue. O descritor 0 é o console.',
  ],
  'call.put': [
    'Writes a word and a new end mark, and blocks until the disk is done. On descriptor 0 it prints.',
    'Escreve uma palavra e uma nova marca de fim, e bloqueia até o disco terminar. No descritor 0, imprime.',
  ],
  'call.read': [
    'Reads many words into memory in one disk operation.',
    'Lê várias palavras para a memória em uma só operação de disco.',
  ],
  'call.write': [
    'Writes many words from memory, and a new end mark, in one disk operation.',
    'Escreve várias palavras da memória, e uma nova marca de fim, em uma só operação de disco.',
  ],
  'call.semInit': [
    'Frees all who wait on a semaphore, then sets its value.',
    'Libera todos os que esperam em um semáforo e depois define seu valor.',
  ],
  'call.p': [
    'Takes 1 from a semaphore if it is positive, and otherwise blocks.',
    'Tira 1 de um semáforo se ele é positivo; senão, bloqueia.',
  ],
  'call.v': [
    'Frees the process that has waited longest on a semaphore, or else adds 1 to it.',
    'Libera o processo que espera há mais tempo em um semáforo ou, se não há nenhum, soma 1 a ele.',
  ],
  'call.print': [
    'Prints a word on the console, as four characters.',
    'Imprime uma palavra no console, como quatro caracteres.',
  ],
  'call.error.endOfFile': ['end of file', 'fim de arquivo'],
  'call.error.wrongArgument': ['wrong file or argument', 'arquivo ou argumento incorreto'],
  'call.error.noRoom': ['no room', 'sem espaço'],

  'argument.pid': ['the PID', 'o PID'],
  'argument.mode': ['the mode (0 read, 1 write)', 'o modo (0 leitura, 1 escrita)'],
  'argument.disk': ['the disk (0 or 1)', 'o disco (0 ou 1)'],
  'argument.file': ['the disk address', 'o endereço no disco'],
  'argument.descriptor': ['the descriptor', 'o descritor'],
  'argument.word': ['the word', 'a palavra'],
  'argument.buffer': ['the address of the buffer', 'o endereço do buffer'],
  'argument.count': ['the number of words', 'o número de palavras'],
  'argument.wordsRead': ['the number of words read', 'o número de palavras lidas'],
  'argument.wordsWritten': ['the number of words written', 'o número de palavras escritas'],
  'argument.semaphore': ['the semaphore (0 to 7)', 'o semáforo (0 a 7)'],
  'argument.value': ['its value', 'seu valor'],

  'illegal.endMark': [
    'it is an end mark, so the program ran off its end',
    'é uma marca de fim, então o programa passou do seu fim',
  ],
  'illegal.zero': [
    'it is a zero word, so the program ran off its end or into its data',
    'é uma palavra zerada, então o programa passou do seu fim ou entrou nos seus dados',
  ],
  'illegal.privileged': ['it is privileged, for the kernel only', 'é uma instrução privilegiada, só para o kernel'],
  'illegal.register': [
    'there is no register {number}, only R0 to R15',
    'não existe o registrador {number}, só R0 a R15',
  ],
  'illegal.call': ['there is no system call {number}', 'não existe a chamada de sistema {number}'],
  'illegal.lowerCase': [
    'lower case is the likely cause, as instructions are in capitals ({word})',
    'a causa provável são as minúsculas, pois instruções são escritas em maiúsculas ({word})',
  ],
  'illegal.unknown': ['there is no such instruction', 'não existe essa instrução'],
} as const satisfies Texts;
