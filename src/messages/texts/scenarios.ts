import type { Texts } from '../texts';

export const scenarios = {
  'test.about': ['Run scenario files, and grade submissions.', 'Executa arquivos de cenário e corrige entregas.'],
  'test.scenarios': [
    'Scenario files (*.sopa.json), or folders of them. By default, the current folder.',
    'Arquivos de cenário (*.sopa.json), ou pastas com eles. Por padrão, a pasta atual.',
  ],
  'test.image': [
    "Test this image in place of the scenario's. Given twice: disk 0, then disk 1.",
    'Testa esta imagem no lugar da do cenário. Dada duas vezes: disco 0 e depois disco 1.',
  ],
  'test.submissions': [
    'Grade each of these images in turn. A folder stands for the *.disk and *.txt files in it and below.',
    'Corrige cada uma destas imagens. Uma pasta vale pelos arquivos *.disk e *.txt nela e nas subpastas.',
  ],
  'test.junit': ['Write the results as JUnit XML.', 'Grava os resultados em XML do JUnit.'],
  'test.tooManyImages': [
    'Give --image once or twice for one submission, or --submissions for many.',
    'Use --image uma ou duas vezes para uma entrega, ou --submissions para várias.',
  ],
  'test.scenarioAsSubmission': [
    '{path} is a scenario, not a submission. Put scenarios before --submissions.',
    '{path} é um cenário, não uma entrega. Ponha os cenários antes de --submissions.',
  ],
  'test.noScenarios': ['There is no *.sopa.json file in {path}.', 'Não há nenhum arquivo *.sopa.json em {path}.'],
  'test.noSubmissions': ['There is no submission in {path}.', 'Não há nenhuma entrega em {path}.'],
  'test.isProgram': [
    '{path} is a program, not a scenario. To run it: sopa run {path}. To test it: sopa test SCENARIO --image {path}.',
    '{path} é um programa, não um cenário. Para executá-lo: sopa run {path}. Para testá-lo: sopa test CENÁRIO --image {path}.',
  ],
  'test.aside': ['Beside the submissions, and not graded:', 'Ao lado das entregas, e não corrigidos:'],
  'test.status.passed': ['pass', 'passou'],
  'test.status.failed': ['FAIL', 'FALHOU'],
  'test.status.error': ['ERROR', 'ERRO'],
  'test.want': ['want:', 'esperado:'],
  'test.got': ['got:', 'obtido:'],
  'test.withSeed': ['{field}, with seed {seed}', '{field}, com a semente {seed}'],
  'test.notGraded': ['not graded: {reason}', 'não corrigido: {reason}'],
  'test.marksHeading': ['Submission|Passed', 'Entrega|Acertos'],
  'test.totals': ['{passed} passed, {failed} failed.', 'Passaram: {passed}. Falharam: {failed}.'],

  'class.empty': ['the folder is empty, or holds only hidden files', 'a pasta está vazia, ou só tem arquivos ocultos'],
  'class.only': ['the folder holds only {names}', 'a pasta só tem {names}'],
  'class.archive': ['it is an archive; unpack it', 'é um arquivo compactado; descompacte-o'],
  'class.readMe': ['it is a read-me', 'é um leia-me'],
  'class.notSubmission': [
    'it is not the kind of file that the scenario runs',
    'não é o tipo de arquivo que o cenário executa',
  ],
  'class.notFile': [
    'it is missing, a broken link, or no plain file',
    'não existe, é um link quebrado, ou não é um arquivo comum',
  ],
  'class.link': ['it is a link to a folder that is not searched', 'é um link para uma pasta que não é percorrida'],
  'class.twin': [
    'another entry has this name in UTF-8; rename one',
    'outra entrada tem este nome em UTF-8; renomeie uma delas',
  ],

  'judge.or': [' or ', ' ou '],
  'judge.aProcess': ['a process with that PID', 'um processo com esse PID'],
  'judge.noProcess': ['no process', 'nenhum processo'],
  'judge.atLeast': ['{least} or more', '{least} ou mais'],
  'judge.between': ['from {least} to {most}', 'de {least} a {most}'],
  'judge.sometimes': ['a run with {expectation}', 'uma execução com {expectation}'],
  'judge.never': ['none (seeds tried: {count})', 'nenhuma (sementes experimentadas: {count})'],
  'judge.endless': [
    'It was still running at the limit of {ticks} ticks.',
    'Ainda executava no limite de {ticks} ticks.',
  ],
  'judge.input': [
    'A process was left waiting for an input line of the console.',
    'Um processo ficou esperando uma linha input do console.',
  ],

  'scenario.fault': ['{path}:{line}:{column}: error: {text}', '{path}:{line}:{column}: erro: {text}'],
  'scenario.notScenario': [
    'This is no scenario: one is a JSON file of up to 1 MiB, with "format", "disks", "exec" and "expect".',
    'Isto não é um cenário: ele é um arquivo JSON de até 1 MiB, com "format", "disks", "exec" e "expect".',
  ],
  'scenario.notJson': [
    'This is not JSON. Keys and texts go in double quotes, and a backslash is written twice.',
    'Isto não é JSON. Chaves e textos vão entre aspas duplas, e a barra invertida é escrita duas vezes.',
  ],
  'scenario.expected': ["A '{sign}' is missing here.", "Falta um '{sign}' aqui."],
  'scenario.repeated': ['{key} is given twice.', '{key} aparece duas vezes.'],
  'scenario.missing': ['{key} is missing.', 'Falta {key}.'],
  'scenario.unknown': ['There is no key {key} here, only {keys}.', 'Não existe a chave {key} aqui, apenas {keys}.'],
  'scenario.badKey': ['This key must be {wanted}; it is {key}.', 'Esta chave deve ser {wanted}; é {key}.'],
  'scenario.badValue': ['{name} must be {wanted}; it is {value}.', '{name} deve ser {wanted}; é {value}.'],
  'scenario.needsSeeds': [
    '"sometimes" needs "seeds", the number of runs to look among.',
    '"sometimes" precisa de "seeds", o número de execuções entre as quais procurar.',
  ],
  'scenario.whole': ['A scenario', 'Um cenário'],
  'scenario.case': ['case {number}', 'caso {number}'],
  'scenario.be.format': ['1, the only one that this version reads', '1, o único que esta versão lê'],
  'scenario.be.whole': ['a whole number from {least} to {most}', 'um número inteiro de {least} a {most}'],
  'scenario.be.choice': ['one of {choices}', 'um destes: {choices}'],
  'scenario.be.stop': ['one of {choices}, or a list of them', 'um destes, ou uma lista deles: {choices}'],
  'scenario.be.object': ['an object, in braces', 'um objeto, entre chaves'],
  'scenario.be.list': ['a list, in square brackets', 'uma lista, entre colchetes'],
  'scenario.be.text': ['a text, in double quotes', 'um texto, entre aspas duplas'],
  'scenario.be.notEmpty': ['filled in', 'preenchido'],
  'scenario.be.disks': ['one or two images', 'uma ou duas imagens'],
  'scenario.be.word': [
    'a word: a 32-bit number (27), four characters ("OK!!") or four bytes ("O K 33 33")',
    'uma palavra: um número de 32 bits (27), quatro caracteres ("OK!!") ou quatro bytes ("O K 33 33")',
  ],
  'scenario.be.time': [
    'a number of ticks, or a range such as { "least": 10, "most": 20 }',
    'um número de ticks, ou um intervalo como { "least": 10, "most": 20 }',
  ],
  'scenario.be.register': ['a register from R0 to R15', 'um registrador de R0 a R15'],
  'scenario.be.address': ['a disk address from 0 to {last}', 'um endereço de disco de 0 a {last}'],
  'scenario.be.process': ['a process, such as P1', 'um processo, como P1'],

  'scenario.name': ['What the results call it.', 'O nome que aparece nos resultados.'],
  'scenario.disks': [
    "One or two images, by their paths from this file's folder.",
    'Uma ou duas imagens, com caminhos a partir da pasta deste arquivo.',
  ],
  'scenario.submissionDisk': [
    "The disk whose image a student's replaces. By default 0.",
    'O disco cuja imagem é trocada pela do aluno. Por padrão, 0.',
  ],
  'scenario.exec': [
    'Console lines, such as "0 10", "input 42" or "@50 1 0".',
    'Linhas de console, como "0 10", "input 42" ou "@50 1 0".',
  ],
  'scenario.seeds': [
    'Makes this many runs, with seeds in a row from "seed" or 1.',
    'Faz este número de execuções, com sementes seguidas a partir de "seed" ou de 1.',
  ],
  'scenario.expect': ['What must hold in every run.', 'O que deve valer em todas as execuções.'],
  'scenario.sometimes': [
    'Expectations of which each must hold in at least one run.',
    'Expectativas que devem valer, cada uma, em ao menos uma execução.',
  ],
  'scenario.cases': [
    'Several tests. Each takes the keys that it lacks, those of "expect" too, from around this list.',
    'Vários testes. Cada um herda, de fora desta lista, as chaves que não tem, inclusive as de "expect".',
  ],
  'scenario.stop': [
    'Why the run stops, or a list of the reasons allowed. In "expect", by default "done".',
    'Por que a execução para, ou uma lista dos motivos aceitos. Em "expect", o padrão é "done".',
  ],
  'scenario.prints': [
    'Every word that is printed, by any process, in order.',
    'Todas as palavras impressas, por qualquer processo, em ordem.',
  ],
  'scenario.end': ['How every process ends.', 'Como todos os processos terminam.'],
  'scenario.processes': ['By process: "P1", "P2" and so on.', 'Por processo: "P1", "P2" e assim por diante.'],
  'scenario.disk': [
    'The words that lie from an address on, when the run stops: { "100": [1, 2] }.',
    'As palavras que ficam a partir de um endereço, ao fim da execução: { "100": [1, 2] }.',
  ],
  'scenario.average': [
    'Times averaged over the processes, to one decimal.',
    'Tempos médios dos processos, com uma casa decimal.',
  ],
  'scenario.process.prints': ['Every word that it prints, in order.', 'Todas as palavras que ele imprime, em ordem.'],
  'scenario.process.end': ['How it ends.', 'Como ele termina.'],
  'scenario.registers': ['Its last registers: { "R0": 27 }.', 'Os seus registradores finais: { "R0": 27 }.'],
  'scenario.turnaround': ['Ticks from being loaded to ending.', 'Ticks entre ser carregado e terminar.'],
  'scenario.waiting': ['Ticks in the ready queue.', 'Ticks na fila de aptos.'],
  'scenario.response': [
    'Ticks in the ready queue before the first instruction.',
    'Ticks na fila de aptos antes da primeira instrução.',
  ],
} as const satisfies Texts;
