import type { Texts } from '../texts';

export const tables = {
  'tables.command.run': ['Run Job Table…', 'Executar tabela de processos…'],
  'tables.command.newTable': ['New Job Table', 'Nova tabela de processos'],
  'tables.command.newPolicy': ['New Scheduling Policy…', 'Nova política de escalonamento…'],
  'tables.fileName': ['jobs', 'processos'],
  'tables.example': [
    'job,arrival,burst\nA,0,5\nB,1,3\nC,2,1\nD,4,2\n',
    'processo,chegada,duração\nA,0,5\nB,1,3\nC,2,1\nD,4,2\n',
  ],
  'tables.none': [
    'Open or paste a job table first: a row of headings, such as job,arrival,burst, and then a row for each job.',
    'Abra ou cole antes uma tabela de processos: uma linha de títulos, como processo,chegada,duração, e uma linha para cada processo.',
  ],

  'tables.question': ['Under which policy? Options are at the end', 'Com qual política? As opções estão no fim'],
  'tables.heading.last': ['last used', 'última usada'],
  'tables.heading.builtIn': ['built in', 'embutidas'],
  'tables.heading.own': ['your own', 'as suas'],
  'tables.heading.options': ['choose to change', 'escolha para mudar'],
  'tables.compare': ['Compare them…', 'Comparar todas…'],
  'tables.policy.fcfs': ['first come, first served', 'por ordem de chegada'],
  'tables.policy.sjf': ['shortest job first', 'o mais curto primeiro'],
  'tables.policy.srtf': ['shortest remaining time first; preempts', 'o menor tempo restante primeiro; preemptiva'],
  'tables.policy.hrrn': ['highest response ratio next', 'a maior razão de resposta primeiro'],
  'tables.policy.rr': ['round-robin', 'revezamento circular'],
  'tables.policy.priority-cooperative': ['most urgent first; never preempts', 'o mais urgente primeiro; sem preempção'],
  'tables.policy.priority-preemptive': ['most urgent first; preempts', 'o mais urgente primeiro; preemptiva'],
  'tables.policy.feedback': ['a job sinks a level with each quantum', 'o processo desce um nível a cada quantum'],
  'tables.policy.feedback-doubling': ['feedback, with a quantum that doubles', 'feedback, com quantum que dobra'],
  'tables.policy.priority': ['priorities, with ageing', 'prioridades, com envelhecimento'],
  'tables.policy.mlfq': ['multilevel feedback queue', 'filas multinível com realimentação'],
  'tables.convention.low': ['low priority numbers run first', 'números de prioridade baixos executam primeiro'],
  'tables.convention.high': ['high priority numbers run first', 'números de prioridade altos executam primeiro'],
  'tables.convention.last': [
    'when its quantum ends, a job queues behind one that arrives then',
    'no fim do quantum, o processo fica atrás de quem chega nesse instante',
  ],
  'tables.convention.first': [
    'when its quantum ends, a job queues ahead of one that arrives then',
    'no fim do quantum, o processo fica na frente de quem chega nesse instante',
  ],
  'tables.convention.disk': ['I/O bursts queue for one disk', 'os surtos de E/S fazem fila em um disco'],
  'tables.convention.parallel': [
    'I/O bursts never wait for each other',
    'os surtos de E/S nunca esperam uns pelos outros',
  ],
  'tables.cpus': ['The number of CPUs', 'O número de CPUs'],
  'tables.cpus.prompt': ['Most exercises have one.', 'A maioria dos exercícios tem uma.'],
  'tables.quantum': ['The quantum', 'O quantum'],
  'tables.quantum.prompt': ["In the table's units.", 'Nas unidades da tabela.'],
  'tables.quantum.optional': [
    "In the table's units. Leave it empty for none.",
    'Nas unidades da tabela. Deixe vazio para não usar.',
  ],

  'starter.name': ['my-policy', 'minha-politica'],
  'starter.introduction': [
    'A scheduling policy. As it stands, jobs run in order of arrival.\nOpen a job table, press F5 and choose this file. For a disk, name it as "policy" in launch.json.\nRuns must repeat and rewind: no imports, Math.random, Date, or variables that change.',
    'Uma política de escalonamento. Do jeito que está, os processos executam por ordem de chegada.\nAbra uma tabela de processos, tecle F5 e escolha este arquivo. Para um disco, indique-o em "policy" no launch.json.\nAs execuções precisam se repetir e voltar: nada de import, Math.random, Date ou variáveis que mudam.',
  ],
  'starter.types': [
    'These types give completion: type "process." above to see what a policy is told.',
    'Estes tipos dão as sugestões: digite "process." acima para ver o que a política recebe.',
  ],
  'starter.key.preemptive': [
    'Whether a job with a strictly lower rank takes the CPU from one that is running.',
    'Se um processo de rank estritamente menor toma a CPU de quem está executando.',
  ],
  'starter.key.rank': [
    'The lowest runs; among equals, the first in the queue. Try process.remaining.',
    'O menor executa; entre iguais, o primeiro da fila. Experimente process.remaining.',
  ],
  'starter.key.slice': [
    'How long a job may run before it queues again. Try 2.',
    'Por quanto tempo o processo pode executar antes de voltar à fila. Experimente 2.',
  ],
  'starter.key.memory': [
    'Up to {most} numbers to keep for each job, with their first values.',
    'Até {most} números a guardar para cada processo, com seus valores iniciais.',
  ],
  'starter.key.remember': [
    'Told what happens to a job, it returns the numbers that change.',
    'Recebe o que acontece a um processo e devolve os números que mudam.',
  ],
  'starter.field.pid': [
    "1 for the table's first job, and so on.",
    '1 para o primeiro processo da tabela, e assim por diante.',
  ],
  'starter.field.name': ['As in the table.', 'Como na tabela.'],
  'starter.field.priority': ['As it was given.', 'Como foi dada.'],
  'starter.field.arrival': ['When it arrived.', 'Quando ele chegou.'],
  'starter.field.cpuTicks': ['Its time on a CPU so far.', 'Seu tempo de CPU até agora.'],
  'starter.field.waited': ['Its time in the queue, this time.', 'Seu tempo na fila, desta vez.'],
  'starter.field.remaining': ['What is left of this burst.', 'O que resta deste surto.'],
  'starter.field.running': ['Whether it is on a CPU.', 'Se ele está em uma CPU.'],
  'starter.field.columns': ["The table's other cells, by heading.", 'As outras células da tabela, pelo título.'],
  'starter.field.memory': ['The numbers that are kept for it.', 'Os números guardados para ele.'],
  'starter.field.now': ['The present time.', 'O instante atual.'],
  'starter.field.quantum': ['The quantum of the run, if it has one.', 'O quantum da execução, se houver.'],
  'starter.field.random': [
    'From 0 to 1, for drawing lots. It repeats with the seed.',
    'De 0 a 1, para sorteios. Repete-se com a semente.',
  ],
} as const satisfies Texts;
