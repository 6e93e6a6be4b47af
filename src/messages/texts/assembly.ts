import type { Texts } from '../texts';

export const assembly = {
  'operand.register': ['register', 'registrador'],
  'operand.value': ['value', 'valor'],
  'operand.either': ['value or register', 'valor ou registrador'],
  'operand.address': ['address', 'endereço'],
  'operand.label': ['label', 'rótulo'],
  'operand.call': ['call', 'chamada'],
  'operand.text': ['"characters"', '"caracteres"'],
  'operand.count': ['count', 'quantidade'],
  'operand.pid': ['pid', 'pid'],
  'operand.mode': ['mode', 'modo'],
  'operand.disk': ['disk', 'disco'],
  'operand.file': ['file', 'arquivo'],
  'operand.descriptor': ['descriptor', 'descritor'],
  'operand.word': ['word', 'palavra'],
  'operand.buffer': ['buffer', 'buffer'],
  'operand.semaphore': ['semaphore', 'semáforo'],

  'usage.program': ['program NAME [at ADDRESS]', 'program NOME [at ENDEREÇO]'],
  'usage.data': ['data NAME [at ADDRESS]', 'data NOME [at ENDEREÇO]'],
  'usage.const': ['const NAME = VALUE', 'const NOME = VALOR'],
  'usage.macro': ['macro NAME [parameter, …]', 'macro NOME [parâmetro, …]'],
  'example.program': ['program counter', 'program contador'],
  'example.data': ['data poem at 100', 'data poema at 100'],
  'example.const': ['const MUTEX = 0', 'const MUTEX = 0'],
  'example.macro': ['macro countdown r, n', 'macro contagem r, n'],

  'statement.move': [
    'Sets a register to any value, or copies another register. It changes no flag.',
    'Põe qualquer valor em um registrador, ou copia outro registrador. Não altera nenhum flag.',
  ],
  'statement.word': ['One word of data for each value.', 'Uma palavra de dados para cada valor.'],
  'statement.text': [
    'Four characters to a word, the last padded with spaces.',
    'Quatro caracteres por palavra, a última completada com espaços.',
  ],
  'statement.space': ['So many words of zero.', 'Essa quantidade de palavras zeradas.'],
  'statement.program': [
    'Starts a program, after the last file or at that disk address. On the console, its name starts it.',
    'Começa um programa, depois do último arquivo ou nesse endereço do disco. No console, seu nome o inicia.',
  ],
  'statement.data': [
    'Starts a data file, after the last file or at that disk address. Its name is that address, for OPEN.',
    'Começa um arquivo de dados, depois do último arquivo ou nesse endereço do disco. Seu nome vale esse endereço, para o OPEN.',
  ],
  'statement.const': ['Names a value, for the whole source.', 'Dá nome a um valor, para todo o fonte.'],
  'statement.macro': [
    'Names the statements up to end. Parameters are values or registers, and labels are new in each use.',
    'Dá nome aos comandos até end. Os parâmetros são valores ou registradores, e os rótulos são novos em cada uso.',
  ],
  'statement.end': ['Closes a macro.', 'Fecha uma macro.'],
  'statement.unmarked': [
    "As the source's last statement, leaves out the last end mark.",
    'Como último comando do fonte, omite a última marca de fim.',
  ],

  'assembly.expected': ['The form is {usage}, as in: {example}', 'A forma é {usage}, como em: {example}'],
  'assembly.expectedAlone': ['{name} stands alone, with no operands.', '{name} fica sozinho, sem operandos.'],
  'assembly.expectedMacro': ['The form is {usage}.', 'A forma é {usage}.'],
  'assembly.inUse': ['(In {name}, used on line {line}.)', '(Em {name}, usada na linha {line}.)'],
  'assembly.didYouMean': ['Did you mean {name}?', 'Você quis dizer {name}?'],

  'assembly.malformed': ['This statement cannot be read. {advice}', 'Este comando não pode ser lido. {advice}'],
  'assembly.unknownStatement': [
    '{name} is no instruction, call or macro.',
    '{name} não é uma instrução, uma chamada nem uma macro.',
  ],
  'assembly.rawWord': [
    'This is a word as an image writes it. In a source, write {written}.',
    'Esta é uma palavra como se escreve em uma imagem. Em um fonte, escreva {written}.',
  ],
  'assembly.privileged': [
    '{name} is a privileged instruction, which no program may execute.',
    '{name} é uma instrução privilegiada, que nenhum programa pode executar.',
  ],
  'assembly.noColon': [
    '{name} is no instruction, call or macro. If it is a label, put a colon after it.',
    '{name} não é uma instrução, uma chamada nem uma macro. Se for um rótulo, ponha dois-pontos depois dele.',
  ],
  'assembly.badLabel': [
    '{name} cannot be a label here. A line has one at most: a letter, then letters, digits and _.',
    '{name} não pode ser um rótulo aqui. Uma linha tem no máximo um: uma letra, seguida de letras, dígitos e _.',
  ],
  'assembly.notInName': [
    '{token} cannot be part of a name. Use letters, digits and _.',
    '{token} não pode fazer parte de um nome. Use letras, dígitos e _.',
  ],
  'assembly.unexpected': ['{token} does not belong here. {advice}', '{token} não cabe aqui. {advice}'],
  'assembly.typeset': [
    "{token} is a word processor's sign. Type {sign} in its place.",
    '{token} é um sinal de editor de textos. Digite {sign} em seu lugar.',
  ],
  'assembly.unfinished': ['Something must follow {token}. {advice}', 'Falta algo depois de {token}. {advice}'],
  'assembly.openBracket': ['This bracket is never closed. Add a ).', 'Este parêntese não é fechado. Acrescente um ).'],
  'assembly.openQuote': [
    'This quote is never closed. Add a {sign}.',
    'Estas aspas não são fechadas. Acrescente {sign}.',
  ],
  'assembly.wrongCount': [
    'Wrong number of operands: {count}. {advice}',
    'Número errado de operandos: {count}. {advice}',
  ],
  'assembly.needsRegister': [
    'A register is needed here, not {token}. {advice}',
    'Aqui é preciso um registrador, e não {token}. {advice}',
  ],
  'assembly.needsValue': [
    'A value is needed here, not the register {token}. {advice}',
    'Aqui é preciso um valor, e não o registrador {token}. {advice}',
  ],
  'assembly.needsText': [
    'A text in double quotes is needed here, not {token}. {advice}',
    'Aqui é preciso um texto entre aspas duplas, e não {token}. {advice}',
  ],
  'assembly.noRegister': [
    'There is no register {name}. They are R0 to R15, and SP is R15.',
    'Não existe o registrador {name}. Eles vão de R0 a R15, e SP é R15.',
  ],
  'assembly.registerInValue': [
    'The register {name} cannot be part of a value, which is worked out before the program runs.',
    'O registrador {name} não pode fazer parte de um valor, que é calculado antes de o programa executar.',
  ],
  'assembly.swap': [
    'The arguments go into R0, R1 and R2, and these would have to swap. MOV one of them to another register first.',
    'Os argumentos vão para R0, R1 e R2, e estes teriam de trocar de lugar. Antes, passe um deles para outro registrador com MOV.',
  ],

  'assembly.unknownName': [
    'There is no label, constant or file called {name}.',
    'Não há rótulo, constante nem arquivo com o nome {name}.',
  ],
  'assembly.otherFile': [
    '{name} is a label of {file}, and can be used only there.',
    '{name} é um rótulo de {file}, e só pode ser usado lá.',
  ],
  'assembly.twice': [
    '{name} is already defined, on line {line}. Choose another name.',
    '{name} já foi definido, na linha {line}. Escolha outro nome.',
  ],
  'assembly.mainTwice': [
    'The statements before the first program or data are already called main. Move them, or choose another name.',
    'Os comandos antes do primeiro program ou data já se chamam main. Mude-os de lugar, ou escolha outro nome.',
  ],
  'assembly.registerName': [
    '{name} is a register. Choose another name.',
    '{name} é um registrador. Escolha outro nome.',
  ],
  'assembly.macroName': [
    '{name} is a statement already, so a macro needs another name.',
    '{name} já é um comando, então a macro precisa de outro nome.',
  ],
  'assembly.hidesFile': [
    'A data file is called {name} too. In this file, the name means this label.',
    'Um arquivo de dados também se chama {name}. Neste arquivo, o nome se refere a este rótulo.',
  ],
  'assembly.hidesBuiltIn': [
    'Here {name} is the address that line {line} defines, and not the built-in constant. Rename that one.',
    'Aqui {name} é o endereço definido na linha {line}, e não a constante predefinida. Renomeie aquele.',
  ],
  'assembly.constantCycle': ['The constant {name} uses itself.', 'A constante {name} usa a si mesma.'],
  'assembly.longChain': [
    'Over {most} constants each wait for a later one. Define them in the order in which they are needed.',
    'Mais de {most} constantes esperam cada uma por outra posterior. Defina-as na ordem em que são necessárias.',
  ],

  'assembly.notNumber': [
    '{token} is not a number. Write one as 27 or 0x1B; a name starts with a letter.',
    '{token} não é um número. Escreva-o como 27 ou 0x1B; um nome começa com uma letra.',
  ],
  'assembly.overflow': ['{token} does not fit in 32 bits.', '{token} não cabe em 32 bits.'],
  'assembly.notByte': [
    '{name} takes 0 to 255 here, and this is {value}.',
    '{name} aceita de 0 a 255 aqui, e isto é {value}.',
  ],
  'assembly.useMove': ['MOV takes any value.', 'MOV aceita qualquer valor.'],
  'assembly.oneCharacter': [
    'Single quotes hold one character. Use double quotes for up to four.',
    'Aspas simples contêm um só caractere. Use aspas duplas para até quatro.',
  ],
  'assembly.longText': [
    'A word holds four characters, and this has {count}. Split it, or store it with text.',
    'Uma palavra comporta quatro caracteres, e isto tem {count}. Divida-o, ou guarde-o com text.',
  ],
  'assembly.badCharacter': [
    'The character {token} does not fit in a byte.',
    'O caractere {token} não cabe em um byte.',
  ],
  'assembly.endMark': [
    'A word of -1 is the end mark, and would end the file here. To have -1 in a register, use MOV.',
    'Uma palavra de valor -1 é a marca de fim, e terminaria o arquivo aqui. Para ter -1 em um registrador, use MOV.',
  ],
  'assembly.farValue': [
    'MOV keeps this value at the end of the file, which is past address 255. Shorten the file, or use LDC.',
    'MOV guarda este valor no fim do arquivo, que fica além do endereço 255. Encurte o arquivo, ou use LDC.',
  ],
  'assembly.badSpace': [
    'space takes 0 to 1024 words, and this is {value}.',
    'space aceita de 0 a 1024 palavras, e isto é {value}.',
  ],
  'assembly.badAddress': [
    'A disk address is 0 to 1023, and this is {value}.',
    'Um endereço do disco vai de 0 a 1023, e isto é {value}.',
  ],
  'assembly.unsettled': [
    'This depends on an address that depends on it in turn. Use a number, or names that come before it.',
    'Isto depende de um endereço que, por sua vez, depende disto. Use um número, ou nomes que venham antes.',
  ],
  'assembly.noSemaphore': [
    'Semaphores are numbered 0 to 7, and this is {semaphore}: the call ends the process.',
    'Os semáforos vão de 0 a 7, e isto é {semaphore}: a chamada termina o processo.',
  ],

  'assembly.noEnd': [
    'This macro has no end. Put end after its last line; a macro cannot be defined inside another.',
    'Esta macro não tem end. Ponha end depois da sua última linha; uma macro não pode ser definida dentro de outra.',
  ],
  'assembly.strayEnd': [
    'end closes a macro, and none is open. A program needs no end: finish it with EXIT.',
    'end fecha uma macro, e não há nenhuma aberta. Um programa não precisa de end: termine-o com EXIT.',
  ],
  'assembly.notInMacro': [
    '{name} cannot stand inside a macro. Move it out.',
    '{name} não pode ficar dentro de uma macro. Passe-o para fora.',
  ],
  'assembly.macroCycle': ['The macro {name} uses itself.', 'A macro {name} usa a si mesma.'],
  'assembly.tooDeep': [
    'Macros may use each other {most} deep, and this is deeper.',
    'Macros podem usar umas às outras em até {most} níveis, e aqui há mais.',
  ],
  'assembly.tooMuch': [
    "With this use, the source's macros expand to over {most} characters, which is the limit.",
    'Com este uso, as macros do fonte se expandem em mais de {most} caracteres, que é o limite.',
  ],

  'assembly.unmarkedEarly': [
    "unmarked must be the source's last statement.",
    'unmarked tem de ser o último comando do fonte.',
  ],
  'assembly.longProgram': [
    'The program {name} has {length} words, and a partition holds 128.',
    'O programa {name} tem {length} palavras, e uma partição comporta 128.',
  ],
  'assembly.diskFull': [
    'With {name} the disk would need {end} words, and it holds 1024. Shorten a file, or move one to the other disk.',
    'Com {name}, o disco precisaria de {end} palavras, e ele comporta 1024. Encurte um arquivo, ou passe um para o outro disco.',
  ],
  'assembly.overlap': [
    '{name}, which starts at {address}, overlaps {other}, which takes {from} to {to} with its end mark. Move one of them.',
    '{name}, que começa em {address}, se sobrepõe a {other}, que ocupa de {from} a {to} com a marca de fim. Mude um deles de lugar.',
  ],

  'assembly.emptyProgram': [
    'This program has no statements, so it will not load.',
    'Este programa não tem comandos, então não será carregado.',
  ],
  'assembly.startsWithData': [
    'A program starts at its first word, and this is data. Move the data to the end, after EXIT.',
    'Um programa começa na sua primeira palavra, e isto é um dado. Passe os dados para o fim, depois de EXIT.',
  ],
  'assembly.runsIntoData': [
    'Execution runs on into this data. Put EXIT or a jump before it.',
    'A execução segue até estes dados. Ponha EXIT ou um desvio antes deles.',
  ],
  'assembly.runsOff': [
    'After this statement the program runs off its end. Finish it with EXIT or a jump.',
    'Depois deste comando, o programa passa do seu fim. Termine-o com EXIT ou um desvio.',
  ],

  'assemble.about': [
    "Turn a source into an image in the course's format.",
    'Transforma um fonte em uma imagem no formato da disciplina.',
  ],
  'assemble.source': ['the source, a *.sopa', 'o fonte, um *.sopa'],
  'assemble.output': ['write this file, and not to standard output', 'grava este arquivo, e não na saída padrão'],
  'assemble.isImage': [
    '{path} is an image already. To make a source of it, use sopa disassemble.',
    '{path} já é uma imagem. Para fazer um fonte dela, use sopa disassemble.',
  ],
  'assemble.sourceName': [
    '{path} would be read as a source. Give the image a name that ends in .disk.',
    '{path} seria lido como um fonte. Dê à imagem um nome terminado em .disk.',
  ],
  'disassemble.about': ['Turn an image into a source with labels.', 'Transforma uma imagem em um fonte com rótulos.'],
  'disassemble.image': ['the disk image', 'a imagem de disco'],
  'disassemble.isSource': [
    '{path} is a source already. To make an image of it, use sopa assemble.',
    '{path} já é um fonte. Para fazer uma imagem dele, use sopa assemble.',
  ],
  'disassemble.imageName': [
    '{path} would be read as an image. Give the source a name that ends in .sopa.',
    '{path} seria lido como uma imagem. Dê ao fonte um nome terminado em .sopa.',
  ],
} as const satisfies Texts;
