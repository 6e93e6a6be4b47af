import type { Texts } from '../texts';

export const jobs = {
  'table.noHeader': [
    'no column is headed burst, service time or duration. A job table starts with its headings, as in: job,arrival,burst',
    'nenhuma coluna se chama duração, tempo de execução ou burst. Uma tabela de processos começa pelos títulos, como em: processo,chegada,duração',
  ],
  'table.noJobs': [
    'the table has headings and no jobs; add a row for each',
    'a tabela tem títulos e nenhum processo; acrescente uma linha para cada um',
  ],
  'table.twice': [
    'the column {text} says the same as {first}; keep one. CPU and I/O bursts share one cell, as in 4 10 2',
    'a coluna {text} diz o mesmo que {first}; deixe só uma. Surtos de CPU e de E/S ficam na mesma célula, como em 4 10 2',
  ],
  'table.otherColumn': [
    'the column {text} is kept for a policy of your own; no built-in policy reads it',
    'a coluna {text} fica para uma política sua; nenhuma política embutida a lê',
  ],
  'table.misspelt': [
    'no built-in policy reads the column {text}. Did you mean {meant}?',
    'nenhuma política embutida lê a coluna {text}. Você quis dizer {meant}?',
  ],
  'table.stray': [
    '{text} is under no heading. Where commas or spaces separate the cells, no cell can have one in it',
    '{text} não está sob nenhum título. Onde vírgulas ou espaços separam as células, nenhuma célula pode contê-los',
  ],
  'table.summary': [
    'the row {text} is left out, for it is no job',
    'a linha {text} fica de fora, pois não é um processo',
  ],
  'table.another': [
    'only one table of a file is read, and this is another',
    'só uma tabela de cada arquivo é lida, e esta é outra',
  ],
  'table.sameName': [
    'another job is called {text}; give each its own name',
    'outro processo se chama {text}; dê um nome a cada um',
  ],
  'table.longName': ['a name has at most {most} characters', 'um nome tem no máximo {most} caracteres'],
  'table.notTime': [
    '{text} is no time; write a number from 0 up, such as 4 or 2.5',
    '{text} não é um tempo; escreva um número de 0 em diante, como 4 ou 2.5',
  ],
  'table.decimals': [
    '{text} is no time: one has at most two decimals and no mark for thousands, and spaces separate bursts',
    '{text} não é um tempo: ele tem até duas casas decimais e não tem separador de milhar, e os surtos se separam por espaços',
  ],
  'table.noBurst': [
    'this row has no burst; say how long the job needs the CPU',
    'esta linha não tem duração; diga por quanto tempo o processo usa a CPU',
  ],
  'table.zeroBurst': ['a burst must be longer than 0', 'um surto deve durar mais que 0'],
  'table.evenBursts': [
    'bursts alternate CPU and I/O, and begin and end with CPU, as in 4 10 2; here there are {count}',
    'os surtos alternam CPU e E/S, e começam e terminam com CPU, como em 4 10 2; aqui há {count}',
  ],
  'table.manyBursts': ['a job has at most {most} CPU bursts', 'um processo tem no máximo {most} surtos de CPU'],
  'table.manyJobs': [
    'a table has at most {most} jobs, and this is one more',
    'uma tabela tem no máximo {most} processos, e este é um a mais',
  ],
  'table.tooLong': [
    'the latest arrival and all the bursts may add up to {most} units of time, and here they pass it',
    'a última chegada e todos os surtos podem somar {most} unidades de tempo, e aqui passam disso',
  ],
  'table.noPriority': ['this job has no priority, so it gets 0', 'este processo não tem prioridade, então fica com 0'],
  'table.notPriority': [
    '{text} is no priority; write a whole number from -{most} to {most}',
    '{text} não é uma prioridade; escreva um número inteiro de -{most} a {most}',
  ],
  'table.alone': [
    '{path} is a job table, which runs alone, with no image.',
    '{path} é uma tabela de processos, que executa sozinha, sem imagem.',
  ],
  'table.noConsole': [
    'A job table states all its jobs, and takes no console lines.',
    'Uma tabela de processos já diz todos os seus processos, e não aceita linhas de console.',
  ],

  'policy.notAllowed': [
    'The policy {path} is code, which runs only when you say so: with --allow-code, or in a trusted workspace.',
    'A política {path} é código, que só executa se você permitir: com --allow-code, ou em um workspace confiável.',
  ],
  'policy.tooBig': ['a policy has at most {most} bytes', 'uma política tem no máximo {most} bytes'],
  'policy.syntax': ['this is not JavaScript: {cause}', 'isto não é JavaScript: {cause}'],
  'policy.imports': ['a policy is one file, and imports nothing', 'uma política é um só arquivo, e não importa nada'],
  'policy.async': [
    'a policy answers at once, with no async or await',
    'uma política responde na hora, sem async nem await',
  ],
  'policy.noExport': [
    'the file must have export default, and then an object with rank, slice or both',
    'o arquivo deve ter export default, seguido de um objeto com rank, slice ou ambos',
  ],
  'policy.misspelt': [
    'a policy has no {key}. Did you mean {meant}?',
    'uma política não tem {key}. Você quis dizer {meant}?',
  ],
  'policy.notFunction': [
    '{name} must be a function, as in {name}: (process) => …',
    '{name} deve ser uma função, como em {name}: (process) => …',
  ],
  'policy.notSwitch': ['preemptive must be true or false', 'preemptive deve ser true ou false'],
  'policy.badMemory': [
    'memory must be an object of at most {most} numbers, each with its name',
    'memory deve ser um objeto de até {most} números, cada um com o seu nome',
  ],
  'policy.threw': ['the policy threw {cause}', 'a política lançou {cause}'],
  'policy.loops': [
    'the policy was still here after {most} steps; it seems to loop for ever',
    'a política ainda estava aqui depois de {most} passos; parece um laço sem fim',
  ],
  'policy.notNumber': [
    '{name} must return a number, and returned {value}',
    '{name} deve devolver um número, e devolveu {value}',
  ],
  'policy.badSlice': [
    'slice must return a number above 0, or Infinity for no slice, and returned {value}',
    'slice deve devolver um número acima de 0, ou Infinity para não haver fatia, e devolveu {value}',
  ],
  'policy.fineSlice': [
    'slice returned {value}, but time goes in steps of {step} in this run; round it',
    'slice devolveu {value}, mas nesta execução o tempo anda em passos de {step}; arredonde',
  ],
  'policy.badRemember': [
    'remember must return nothing, or new numbers for names in memory, and returned {value}',
    'remember deve devolver nada, ou novos números para nomes de memory, e devolveu {value}',
  ],
  'policy.differs': [
    '{name} does not repeat: it returned {first} and then {second} for the same question. Keep what changes in memory',
    '{name} não se repete: devolveu {first} e depois {second} para a mesma pergunta. Guarde em memory o que muda',
  ],
  'policy.keepsState': [
    'the policy changes {name}, so it would not repeat or rewind. Keep what changes in memory, with remember',
    'a política altera {name}, então não se repetiria nem voltaria no tempo. Guarde em memory o que muda, com remember',
  ],
  'policy.readOnly': [
    'the policy changes what is read-only, so it would not repeat or rewind ({cause}). Keep what changes in memory, with remember',
    'a política altera o que é só de leitura, então não se repetiria nem voltaria no tempo ({cause}). Guarde em memory o que muda, com remember',
  ],
  'policy.unrepeatable': [
    '{name} does not repeat from run to run; use {instead}',
    '{name} não se repete de uma execução para outra; use {instead}',
  ],
  'policy.asked': [
    '{problem} (asked about {process} at time {time})',
    '{problem} (ao ser consultada sobre {process} no tempo {time})',
  ],
} as const satisfies Texts;
