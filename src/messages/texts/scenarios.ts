import type { Texts } from '../texts';

export const scenarios = {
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
    '"sometimes" needs "seeds", the number of runs to look among, or "verify".',
    '"sometimes" precisa de "seeds", o número de execuções entre as quais procurar, ou de "verify".',
  ],
  'scenario.untimed': [
    '{key} is about one timed run, and "verify" tries every schedule. Give it a case of its own.',
    '{key} trata de uma só execução no tempo, e "verify" experimenta todos os escalonamentos. Ponha num caso à parte.',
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
    'a word: a 32-bit number (27), up to four characters ("OK!!") or four bytes ("O K 33 33")',
    'uma palavra: um número de 32 bits (27), até quatro caracteres ("OK!!") ou quatro bytes ("O K 33 33")',
  ],
  'scenario.be.time': [
    'a number, or a range such as { "least": 10, "most": 20 }',
    'um número, ou um intervalo como { "least": 10, "most": 20 }',
  ],
  'scenario.be.number': ['a number', 'um número'],
  'scenario.be.flag': ['true or false', 'true ou false'],
  'scenario.be.name': ['a text, or one for "en" and one for "pt-BR"', 'um texto, ou um para "en" e um para "pt-BR"'],
  'scenario.be.policy': ['a .js file, or one of {choices}', 'um arquivo .js, ou um destes: {choices}'],
  'scenario.be.schedule': ['PIDs, as in "2 3 2" or [2, 3, 2]', 'PIDs, como em "2 3 2" ou [2, 3, 2]'],
  'scenario.be.pair': ['two words, as in ["a1", "b2"]', 'duas palavras, como em ["a1", "b2"]'],
  'scenario.be.run': ['two times, as in [0, 4]', 'dois instantes, como em [0, 4]'],
  'scenario.be.jobs': ['jobs by name, or a list of jobs', 'processos por nome, ou uma lista de processos'],
  'scenario.be.register': ['a register from R0 to R15', 'um registrador de R0 a R15'],
  'scenario.be.address': ['a disk address from 0 to {last}', 'um endereço de disco de 0 a {last}'],
  'scenario.be.process': ['a process, such as P1', 'um processo, como P1'],

  'scenario.name': ['What the results call it.', 'O nome que aparece nos resultados.'],
  'scenario.disks': [
    "One or two images or sources, or one job table, by their paths from this file's folder.",
    'Uma ou duas imagens ou fontes, ou uma tabela de processos, com caminhos a partir da pasta deste arquivo.',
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
    'Makes this many runs, with seeds in a row from "seed" or 1. They are a sample; "verify" tries every schedule.',
    'Faz este número de execuções, com sementes seguidas a partir de "seed" ou de 1. São uma amostra; "verify" experimenta todos os escalonamentos.',
  ],
  'scenario.verify': [
    'Tries every schedule: "expect" must hold in all, and "sometimes" in at least one.',
    'Experimenta todos os escalonamentos: "expect" deve valer em todos, e "sometimes", em ao menos um.',
  ],
  'scenario.before': [
    'Pairs of words. The second is never printed before the first has been: [["a1", "b2"]].',
    'Pares de palavras. A segunda nunca é impressa antes da primeira: [["a1", "b2"]].',
  ],
  'scenario.atMost': [
    'Prints of "enter" never lead those of "leave" by more than "count".',
    'As impressões de "enter" nunca passam as de "leave" em mais de "count".',
  ],
  'scenario.switches': ['The number of context switches.', 'O número de trocas de contexto.'],
  'scenario.jobs': [
    "A table's jobs, by name, or as a list in the table's order.",
    'Os processos de uma tabela, por nome, ou como lista na ordem da tabela.',
  ],
  'scenario.answers': [
    "For each figure, the heading of the table's column in which a student has worked it out.",
    'Para cada medida, o título da coluna da tabela em que o aluno a calculou.',
  ],
  'scenario.job.name': ['Its name in the table.', 'O seu nome na tabela.'],
  'scenario.job.arrival': ['When it arrives.', 'Quando ele chega.'],
  'scenario.job.burst': ['The sum of its CPU bursts.', 'A soma dos seus bursts de CPU.'],
  'scenario.job.completion': ['When it is complete.', 'Quando ele é concluído.'],
  'scenario.job.runs': ['Each stay on a CPU, as [from, to].', 'Cada período numa CPU, como [de, até].'],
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
    'Times averaged over the processes, to one decimal; for a job table, to two.',
    'Tempos médios dos processos, com uma casa decimal; numa tabela de processos, com duas.',
  ],
  'scenario.process.prints': ['Every word that it prints, in order.', 'Todas as palavras que ele imprime, em ordem.'],
  'scenario.process.end': ['How it ends.', 'Como ele termina.'],
  'scenario.registers': ['Its last registers: { "R0": 27 }.', 'Os seus registradores finais: { "R0": 27 }.'],
  'scenario.turnaround': ['The time from being loaded to ending.', 'O tempo entre ser carregado e terminar.'],
  'scenario.waiting': ['The time in the ready queue.', 'O tempo na fila de aptos.'],
  'scenario.response': [
    'The time in the ready queue before the first instruction.',
    'O tempo na fila de aptos antes da primeira instrução.',
  ],
} as const satisfies Texts;
