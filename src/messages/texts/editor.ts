import type { Texts } from '../texts';
import { walkthrough } from './walkthrough';

export const editor = {
  ...walkthrough,

  'editor.language': ['SOPA Disk Image', 'Imagem de Disco do SOPA'],
  'editor.insertWord': ['Insert Word', 'Inserir Palavra'],
  'editor.deleteWord': ['Delete Word', 'Excluir Palavra'],
  'editor.toggleMeanings': ['Show or Hide Meanings', 'Mostrar ou Ocultar Significados'],
  'editor.addressesSetting': [
    'Show before each word its disk address and, after a +, its address in its program: the one that jumps and loads use.',
    'Mostra antes de cada palavra seu endereço no disco e, depois de um +, seu endereço no programa: o que desvios e cargas usam.',
  ],
  'editor.meaningsSetting': [
    'Show after each word what it means, such as R0 ← mem[2] or PRINT.',
    'Mostra depois de cada palavra o que ela significa, como R0 ← mem[2] ou PRINT.',
  ],
  'editor.treatAsText': ['Show this file as plain text', 'Mostrar este arquivo como texto simples'],
  'editor.understood': ['Got It', 'Entendi'],
  'editor.stackPointer': ['R15, the stack pointer', 'R15, o ponteiro de pilha'],
  'editor.fileDetail': ['at {address}, {size}', 'em {address}, {size}'],
  'editor.noWord': [
    'Put the cursor on a word of the image first.',
    'Primeiro ponha o cursor em uma palavra da imagem.',
  ],
  'editor.diskFull': [
    'The disk is full: it holds 1024 words. Delete a word first.',
    'O disco está cheio: ele comporta 1024 palavras. Exclua uma palavra primeiro.',
  ],

  'hover.twoWords': ['It takes two words: `w` is the next one.', 'Ocupa duas palavras: `w` é a seguinte.'],
  'hover.call': ['**{name}** — system call {number}', '**{name}** — chamada de sistema {number}'],
  'hover.takes': ['Takes {inputs}', 'Recebe {inputs}'],
  'hover.gives': ['Gives {outputs}', 'Devolve {outputs}'],
  'hover.errors': ['On an error, R1 = 1 and R0 is {errors}', 'Em caso de erro, R1 = 1 e R0 é {errors}'],
  'hover.refersTo': [
    'Address {address} is on line {line}: {word}',
    'O endereço {address} está na linha {line}: {word}',
  ],
  'hover.behindProgram': [
    'Address {address} lies behind the program, in the rest of its partition, which starts as zeros.',
    'O endereço {address} fica depois do programa, no resto da partição, que começa zerado.',
  ],
  'hover.outside': ['Address {address} is outside the partition.', 'O endereço {address} está fora da partição.'],
  'hover.endMark': ['The end mark. A file runs up to here.', 'A marca de fim. Um arquivo vai até aqui.'],
  'hover.data': ['Data: {value}, or {hex}. PRINT shows {printed}', 'Dado: {value}, ou {hex}. PRINT mostra {printed}'],
  'hover.operand': [
    'The operand of the instruction before it: {value}, or {hex}',
    'O operando da instrução anterior: {value}, ou {hex}',
  ],
  'hover.onDisk': ['Line {line} · disk address {address}', 'Linha {line} · endereço {address} do disco'],
  'hover.inProgram': [
    'Line {line} · disk address {address} · program address {at} · {title}',
    'Linha {line} · endereço {address} do disco · endereço {at} do programa · {title}',
  ],
  'hover.inFile': [
    'Line {line} · disk address {address} · word {at} of its file · {title}',
    'Linha {line} · endereço {address} do disco · palavra {at} do arquivo · {title}',
  ],

  'lens.run': ['Run', 'Executar'],
  'lens.runAbout': [
    'Start a machine and run the program at disk address {address}',
    'Liga uma máquina e executa o programa do endereço {address} do disco',
  ],
  'lens.debug': ['Debug', 'Depurar'],
  'lens.debugAbout': [
    'Start a machine in the debugger, with the program at disk address {address}',
    'Liga uma máquina no depurador, com o programa do endereço {address} do disco',
  ],
  'lens.enter': ['Start on the running machine ({line})', 'Iniciar na máquina em execução ({line})'],
  'lens.enterAbout': [
    "Enter this program's disk and address on the console, which starts a new process",
    'Digita no console o disco e o endereço deste programa, o que cria um novo processo',
  ],
  'lens.restart': ['Changed since the launch: restart with it', 'Programa alterado: reiniciar a máquina'],
  'lens.restartAbout': [
    'The running machine has the old words. Save the image, and start the machine again with this program.',
    'A máquina em execução tem as palavras antigas. Salva a imagem e liga a máquina de novo com este programa.',
  ],

  'start.newImage': ['New Disk Image', 'Nova Imagem de Disco'],
  'start.openSamples': ['Open a Copy of the Samples', 'Abrir uma Cópia dos Exemplos'],
  'start.gettingStarted': ['Getting Started', 'Primeiros Passos'],
  'start.imageName': ['program', 'programa'],
  'start.samplesName': ['sopa-samples', 'sopa-exemplos'],
  'start.whereSamples': ['Where should the folder of samples go?', 'Onde deve ficar a pasta de exemplos?'],
  'start.copyHere': ['Copy Here', 'Copiar para Cá'],

  'snippet.imageHeading': [
    'A disk image: one word of four bytes on each line. F5 runs it.',
    'Uma imagem de disco: uma palavra de quatro bytes em cada linha. F5 a executa.',
  ],
  'snippet.firstName': ['Say OK', 'Diz OK'],
  'snippet.loadText': ['take the word at address 3', 'pega a palavra do endereço 3'],
  'snippet.print': ['print it', 'imprime-a'],
  'snippet.exit': ['end the process', 'termina o processo'],
  'snippet.text': ['the text; 33 is !', 'o texto; 33 é !'],
  'snippet.name': ['Name', 'Nome'],
  'snippet.program': ['program', 'programa'],
  'snippet.programAbout': ['A program, with EXIT and its end mark', 'Um programa, com EXIT e a marca de fim'],
  'snippet.data': ['data', 'dados'],
  'snippet.dataAbout': ['A data file, with its end mark', 'Um arquivo de dados, com a marca de fim'],
  'snippet.loop': ['loop', 'laço'],
  'snippet.loopAbout': ['Repeat a number of times', 'Repete um número de vezes'],
  'snippet.counter': ['the counter', 'o contador'],
  'snippet.times': ['how many times', 'quantas vezes'],
  'snippet.repeated': ['what is repeated', 'o que se repete'],
  'snippet.again': ['again', 'de novo'],
  'snippet.read': ['read-file', 'ler-arquivo'],
  'snippet.readAbout': ['Open a file and GET each word', 'Abre um arquivo e lê cada palavra com GET'],
  'snippet.toRead': ['to read', 'para leitura'],
  'snippet.keepDescriptor': ['keep the descriptor in R3', 'guarda o descritor em R3'],
  'snippet.gotWord': ['R1 is 0: there is a word', 'R1 é 0: há uma palavra'],
  'snippet.noMore': ['no more words', 'não há mais palavras'],
  'snippet.useWord': ['use the word in R0', 'usa a palavra que está em R0'],
  'snippet.write': ['write-file', 'escrever-arquivo'],
  'snippet.writeAbout': ['Open a file and PUT a word', 'Abre um arquivo e escreve uma palavra com PUT'],
  'snippet.toWrite': ['to write', 'para escrita'],
} as const satisfies Texts;
