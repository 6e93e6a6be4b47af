import type { Texts } from '../texts';

export const grading = {
  'test.about': ['Run scenario files, and grade submissions.', 'Executa arquivos de cenário e corrige entregas.'],
  'test.scenarios': [
    'Scenario files (*.sopa.json), or folders of them. By default, the current folder.',
    'Arquivos de cenário (*.sopa.json), ou pastas com eles. Por padrão, a pasta atual.',
  ],
  'test.image': [
    "Test this file in place of the scenario's. Given twice: disk 0, then disk 1.",
    'Testa este arquivo no lugar do arquivo do cenário. Dado duas vezes: disco 0 e depois disco 1.',
  ],
  'test.submissions': [
    'Grade each of these files in turn. A folder stands for a class: each entry gets a mark, or a reason.',
    'Corrige cada um destes arquivos. Uma pasta vale por uma turma: cada item recebe uma nota, ou um motivo.',
  ],
  'test.allowCode': [
    'Run the policy files that scenarios name or students hand in. They are programs: read them first.',
    'Executa os arquivos de política indicados nos cenários ou entregues pelos alunos. São programas: leia-os antes.',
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
    '{path} is no scenario. To run it: sopa run {path}. To test it: sopa test SCENARIO --image {path}.',
    '{path} não é um cenário. Para executá-lo: sopa run {path}. Para testá-lo: sopa test CENÁRIO --image {path}.',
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
  'judge.noSchedule': ['none, under any schedule', 'nenhuma, em escalonamento algum'],
  'judge.sampled': [
    'Seeds only sample the timings, and can miss a race or a deadlock. "verify": true tries every schedule.',
    'Sementes são só uma amostra das temporizações, e podem deixar passar uma corrida ou um deadlock. "verify": true experimenta todos os escalonamentos.',
  ],
  'judge.schedule': ['It fails under the schedule "{schedule}":', 'Falha sob o escalonamento "{schedule}":'],
  'judge.complete': ['a search of every schedule', 'uma busca por todos os escalonamentos'],
  'judge.incomplete': ['an incomplete search', 'uma busca incompleta'],
  'judge.partlyDeadlocked': ['endless, with a deadlock of some', 'endless, com deadlock de alguns'],
  'judge.unknown': ['not known, since it goes on without end', 'não se sabe, pois continua sem fim'],
  'judge.before': ['no {second} before {first}', 'nenhum {second} antes de {first}'],
  'judge.atMost': [
    '{enter} never more than {count} ahead of {leave}',
    '{enter} nunca mais de {count} à frente de {leave}',
  ],
  'judge.aTable': ['a job table', 'uma tabela de processos'],
  'judge.aJob': ['a job {name}', 'um processo {name}'],
  'judge.endless': [
    'It was still running at the limit of {ticks} ticks.',
    'Ainda executava no limite de {ticks} ticks.',
  ],
  'judge.input': [
    'A process was left waiting for an input line of the console.',
    'Um processo ficou esperando uma linha input do console.',
  ],
} as const satisfies Texts;
