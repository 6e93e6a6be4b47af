import type { Texts } from '../texts';

export const image = {
  'image.notText': [
    'This file is not text. Save it as plain text.',
    'Este arquivo não é texto. Salve-o como texto simples.',
  ],
  'image.richText': [
    'This file is Rich Text (RTF), as TextEdit and WordPad save it. Save it as plain text; in TextEdit, choose Format, Make Plain Text.',
    'Este arquivo é Rich Text (RTF), como o Editor de Texto e o WordPad salvam. Salve-o como texto simples; no Editor de Texto, escolha Formatar, Converter em Texto Simples.',
  ],
  'image.tooBig': [
    'This file is over 1 MiB, too big for an image of 1024 words. Check that it is the right file.',
    'Este arquivo tem mais de 1 MiB, grande demais para uma imagem de 1024 palavras. Confira se é o arquivo certo.',
  ],
  'image.tooManyWords': [
    'A disk holds 1024 words, and this is the 1025th. Remove words, or move a file to the other disk.',
    'Um disco tem 1024 palavras, e esta é a 1025ª. Remova palavras ou passe um arquivo para o outro disco.',
  ],
  'image.outOfRange': [
    '{number} does not fit in a byte (0 to 255), so its low 8 bits are used: {value}.',
    '{number} não cabe em um byte (0 a 255), então valem seus 8 bits mais baixos: {value}.',
  ],
  'image.notComment': [
    'This line is four bytes, so it is a word and not a comment. Start a comment with //, or write {marker} as {byte}.',
    'Esta linha tem quatro bytes, então é uma palavra e não um comentário. Comece um comentário com //, ou escreva {marker} como {byte}.',
  ],
  'image.loneNumber': [
    "A number alone is read as a whole word, but the course's loader needs four bytes. Write {bytes}.",
    'Um número sozinho é lido como uma palavra inteira, mas o carregador da disciplina exige quatro bytes. Escreva {bytes}.',
  ],
  'image.lettersTogether': [
    "Each letter is a byte, and the course's loader needs spaces between them. Write {word}.",
    'Cada letra é um byte, e o carregador da disciplina exige espaços entre eles. Escreva {word}.',
  ],
  'image.misspelt': [
    'A word is four bytes with only spaces between them, and a register is just its number. Write {word}.',
    'Uma palavra tem quatro bytes separados só por espaços, e um registrador é só o seu número. Escreva {word}.',
  ],
  'image.textAfterWord': [
    'There is text after the word. Start a comment with //.',
    'Há texto depois da palavra. Comece um comentário com //.',
  ],
  'image.title': [
    'This line is not a word of four bytes. If it is a title or a remark, start it with //.',
    'Esta linha não é uma palavra de quatro bytes. Se for um título ou uma observação, comece-a com //.',
  ],
  'image.numberTooBig': [
    '{token} does not fit in a word of 32 bits. Write four bytes, each from 0 to 255.',
    '{token} não cabe em uma palavra de 32 bits. Escreva quatro bytes, cada um de 0 a 255.',
  ],
  'image.notDecimal': [
    '{token} is not a whole decimal number. Write a byte as a number from 0 to 255.',
    '{token} não é um número decimal inteiro. Escreva um byte como um número de 0 a 255.',
  ],
  'image.notByte': [
    '{token} is not a byte. Write one character or a number from 0 to 255, with spaces between bytes.',
    '{token} não é um byte. Escreva um só caractere ou um número de 0 a 255, com espaços entre os bytes.',
  ],
  'image.badCharacter': [
    'The character {token} ({code}) cannot be a byte. Write a number from 0 to 255 in its place.',
    'O caractere {token} ({code}) não pode ser um byte. Escreva um número de 0 a 255 em seu lugar.',
  ],
  'image.wrongCount': [
    'A word is four bytes, and this line has {count}. Add or remove bytes, or start a comment with //.',
    'Uma palavra tem quatro bytes, e esta linha tem {count}. Acrescente ou remova bytes, ou comece um comentário com //.',
  ],
  'image.oneOrTwo': [
    'The machine has two disks: give one image or two, not {count}.',
    'A máquina tem dois discos: informe uma ou duas imagens, não {count}.',
  ],
  'image.json': [
    '{path} is a JSON file, not a disk image. Give an image, such as a *.disk. To run a scenario, use sopa test.',
    '{path} é um arquivo JSON, e não uma imagem de disco. Informe uma imagem, como um *.disk. Para executar um cenário, use sopa test.',
  ],
  'image.overSource': [
    'Saving the disks in {folder} would write over {name}, which the run started from. Choose another folder.',
    'Salvar os discos em {folder} sobrescreveria {name}, de onde a execução partiu. Escolha outra pasta.',
  ],
  'image.stamp': ['Written by SOPA', 'Gravado pelo SOPA'],
  'image.foreign': [
    'This does not look like a disk image, which has four bytes on each line, so it was not checked.',
    'Isto não parece uma imagem de disco, que tem quatro bytes em cada linha, então não foi verificado.',
  ],

  'finding.illegal': [
    'Executing this word is an illegal instruction: {reason}.',
    'Executar esta palavra é uma instrução ilegal: {reason}.',
  ],
  'finding.unknownInstruction': [
    'Execution reaches this word, but there is no such instruction. Check its letters, or jump over it if it is data.',
    'A execução chega a esta palavra, mas não existe essa instrução. Confira as letras, ou salte por cima dela se for um dado.',
  ],
  'finding.startsWithData': [
    'A program starts at its first word, and this one is data. Start with a J P A over the data, or move the data to the end.',
    'Um programa começa na sua primeira palavra, e esta é um dado. Comece com um J P A por cima dos dados, ou passe-os para o fim.',
  ],
  'finding.jumpToData': [
    'A jump leads to this word (address {address} in the program), which is data and cannot be executed.',
    'Um desvio leva a esta palavra (endereço {address} no programa), que é um dado e não pode ser executada.',
  ],
  'finding.runsIntoData': [
    'Execution runs on into this word, which is data. Jump over it, or end the program before it with I N T 32.',
    'A execução segue até esta palavra, que é um dado. Salte por cima dela, ou termine o programa antes com I N T 32.',
  ],
  'finding.jumpOutside': [
    'This jumps to {address}, outside the program, whose addresses run from 0 to {last}.',
    'Este desvio vai para {address}, fora do programa, cujos endereços vão de 0 a {last}.',
  ],
  'finding.pastPartition': [
    'Address {address} is outside the partition (0 to 127), so this is an illegal access.',
    'O endereço {address} está fora da partição (0 a 127), então este é um acesso ilegal.',
  ],
  'finding.diskAddress': [
    '{address} looks like a disk address; in the program that word is at {meant}.',
    '{address} parece um endereço do disco; no programa, essa palavra está em {meant}.',
  ],
  'finding.emptyStack': [
    'The stack is empty here, so this reads past the partition: an illegal access.',
    'A pilha está vazia aqui, então isto lê além da partição: um acesso ilegal.',
  ],
  'finding.consoleDescriptor': [
    'This call can run with 0 in R0, and descriptor 0 is the console, not the file that was opened. Keep the descriptor that OPEN leaves in R0, and use that.',
    'Esta chamada pode executar com 0 em R0, e o descritor 0 é o console, não o arquivo que foi aberto. Guarde o descritor que OPEN deixa em R0 e use-o.',
  ],
  'finding.missingOperand': [
    'This instruction takes the next word as its operand, but the file ends here. An operand cannot be 255 255 255 255.',
    'Esta instrução usa a próxima palavra como operando, mas o arquivo termina aqui. Um operando não pode ser 255 255 255 255.',
  ],
  'finding.runsOff': [
    'After this instruction the program runs off its end. End it with I N T 32 (EXIT) or a jump.',
    'Depois desta instrução, o programa passa do seu fim. Termine-o com I N T 32 (EXIT) ou um desvio.',
  ],
  'finding.noMark': [
    'The program has no end mark, so it will not load. Add 255 255 255 255 after its last word.',
    'O programa não tem marca de fim, então não será carregado. Acrescente 255 255 255 255 depois da última palavra.',
  ],
  'finding.tooLong': [
    'The program has {length} words and a partition holds 128, so it will not load. This is the first word too many.',
    'O programa tem {length} palavras e uma partição comporta 128, então não será carregado. Esta é a primeira palavra a mais.',
  ],

  'layout.program': ['program', 'programa'],
  'layout.data': ['data', 'dados'],
  'layout.programAt': ['Program at {address}', 'Programa em {address}'],
  'layout.dataAt': ['Data at {address}', 'Dados em {address}'],
  'layout.oneWord': ['1 word', '1 palavra'],
  'layout.words': ['{count} words', '{count} palavras'],
  'layout.endMark': ['end of file', 'fim do arquivo'],

  'shift.inserted': [
    'Inserted a word at disk address {address}. Operands adjusted: {adjusted}.',
    'Palavra inserida no endereço {address} do disco. Operandos ajustados: {adjusted}.',
  ],
  'shift.deleted': [
    'Deleted the word at disk address {address}. Operands adjusted: {adjusted}.',
    'Palavra excluída do endereço {address} do disco. Operandos ajustados: {adjusted}.',
  ],
  'shift.moved': [
    'Later files moved: {files}. Update the console lines that start them.',
    'Os arquivos seguintes mudaram de lugar: {files}. Atualize as linhas de console que os iniciam.',
  ],
  'shift.staleOpens': [
    'OPEN is still given an old address in: {programs}.',
    'OPEN ainda recebe um endereço antigo em: {programs}.',
  ],
  'shift.more': ['and {count} more', 'e mais {count}'],
  'shift.orphans': [
    'Operands that named the deleted word, and now name the next: {count}.',
    'Operandos que apontavam para a palavra excluída e agora apontam para a seguinte: {count}.',
  ],
  'shift.computed': [
    'This program keeps addresses in registers: check any that it works out or compares.',
    'Este programa guarda endereços em registradores: confira os que ele calcula ou compara.',
  ],

  'check.about': [
    'List the errors and warnings of images and sources, and the files on them.',
    'Lista os erros e avisos de imagens e fontes, e os arquivos que há neles.',
  ],
  'check.images': [
    'images and sources, patterns such as *.disk, or folders',
    'imagens e fontes, padrões como *.disk, ou pastas',
  ],
  'check.noneIn': ['There is no image or source in {folder}.', 'Não há nenhuma imagem nem fonte em {folder}.'],
  'check.json': ['print the result as JSON', 'imprime o resultado em JSON'],
  'check.tableSummary': [
    '{path}: jobs {jobs}, errors {errors}, warnings {warnings}',
    '{path}: processos {jobs}, erros {errors}, avisos {warnings}',
  ],
  'check.summary': [
    '{path}: words {words}, errors {errors}, warnings {warnings}',
    '{path}: palavras {words}, erros {errors}, avisos {warnings}',
  ],

  'fix.add': ['Add {word}', 'Acrescentar {word}'],
  'fix.addAndMove': [
    'Add {word} (later files move up by one address)',
    'Acrescentar {word} (os arquivos seguintes avançam um endereço)',
  ],
  'fix.allAddresses': [
    'Change all {count} disk addresses in this program to program addresses',
    'Trocar os {count} endereços de disco deste programa por endereços do programa',
  ],
  'fix.changeTo': ['Change to {text}', 'Trocar por {text}'],
  'fix.comment': ['Make it a comment', 'Transformar em comentário'],
} as const satisfies Texts;
