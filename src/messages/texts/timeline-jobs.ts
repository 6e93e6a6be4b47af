import type { Texts } from '../texts';

/** A job table's chart, figures and decisions. */
export const timelineJobs = {
  'gantt.axis': ['time', 'tempo'],
  'gantt.io': ['I/O', 'E/S'],
  'gantt.quantum': ['quantum {quantum}', 'quantum {quantum}'],
  'gantt.at': ['Time {time}', 'Tempo {time}'],
  'gantt.completedAt': ['completed at {time}', 'terminou em {time}'],
  'gantt.column.job': ['Job', 'Processo'],
  'gantt.column.arrival': ['Arrival', 'Chegada'],
  'gantt.column.burst': ['Burst', 'Duração'],
  'gantt.column.priority': ['Priority', 'Prioridade'],
  'gantt.column.completion': ['Completion', 'Término'],

  'gantt.one.arrives': ['{jobs} arrives.', '{jobs} chega.'],
  'gantt.many.arrives': ['{jobs} arrive.', '{jobs} chegam.'],
  'gantt.one.returns': ['{jobs} returns from I/O.', '{jobs} volta da E/S.'],
  'gantt.many.returns': ['{jobs} return from I/O.', '{jobs} voltam da E/S.'],
  'gantt.one.sliced': ["{jobs}'s quantum ends.", 'O quantum de {jobs} acaba.'],
  'gantt.many.sliced': ['The quanta of {jobs} end.', 'Os quanta de {jobs} acabam.'],
  'gantt.one.completes': ['{jobs} completes.', '{jobs} termina.'],
  'gantt.many.completes': ['{jobs} complete.', '{jobs} terminam.'],
  'gantt.one.leaves': ['{jobs} leaves for I/O.', '{jobs} sai para E/S.'],
  'gantt.many.leaves': ['{jobs} leave for I/O.', '{jobs} saem para E/S.'],

  'gantt.queue.plain': ['Queue', 'Fila'],
  'gantt.queue.burst': ['Queue, with bursts', 'Fila, com as durações'],
  'gantt.queue.left': ['Queue, with time left', 'Fila, com o tempo restante'],
  'gantt.queue.ratio': ['Queue, with response ratios', 'Fila, com as taxas de resposta'],
  'gantt.queue.priority': ['Queue, with priorities', 'Fila, com as prioridades'],
  'gantt.queue.aged': ['Queue, with levels after ageing', 'Fila, com os níveis após envelhecer'],
  'gantt.queue.level': ['Queue, with levels', 'Fila, com os níveis'],
  'gantt.queue.rank': ["Queue, with the policy's ranks", 'Fila, com os postos da política'],

  'gantt.theCpu': ['the CPU', 'a CPU'],
  'gantt.cpuNumber': ['CPU {cpu}', 'a CPU {cpu}'],
  'gantt.gets': ['{job} gets {cpu}: {why}.', '{job} recebe {cpu}: {why}.'],
  'gantt.takes': ['{job} takes {cpu} from {rival}: {why}.', '{job} toma {cpu} de {rival}: {why}.'],
  'gantt.keeps': ['{job} keeps {cpu}: {why}.', '{job} mantém {cpu}: {why}.'],
  'gantt.alone': ['no other job is ready', 'nenhum outro processo está apto'],
  'gantt.first': ['it is first in the queue', 'é o primeiro da fila'],
  'gantt.preferred': ['the policy ranks no other ahead of it', 'a política não põe nenhum outro à sua frente'],
  'gantt.noBetter': ['no job in the queue has a lower level', 'nenhum processo da fila tem nível mais baixo'],
  'gantt.by.burst': ["{job}'s burst is {value}, {rival}'s is {other}", '{job} dura {value}, {rival} dura {other}'],
  'gantt.by.left': [
    '{job} has {value} left, {rival} has {other}',
    '{job} ainda precisa de {value}, {rival} de {other}',
  ],
  'gantt.by.ratio': [
    "{job}'s ratio is {value}, {rival}'s is {other}",
    'a taxa de {job} é {value}, a de {rival} é {other}',
  ],
  'gantt.by.priority': [
    '{job} has priority {value}, {rival} has {other}',
    '{job} tem prioridade {value}, {rival} tem {other}',
  ],
  'gantt.by.aged': [
    'after ageing {job} is at level {value}, {rival} at {other}',
    'após envelhecer, {job} está no nível {value}, {rival} no {other}',
  ],
  'gantt.by.level': [
    '{job} is at level {value}, {rival} at {other}',
    '{job} está no nível {value}, {rival} no {other}',
  ],
  'gantt.by.rank': ['{job} has rank {value}, {rival} has {other}', '{job} tem posto {value}, {rival} tem {other}'],

  'gantt.urgent.low': [
    'Low numbers are more urgent. With "urgent" set to "high", high ones would be.',
    'Números baixos são mais urgentes. Com "urgent" em "high", seriam os altos.',
  ],
  'gantt.urgent.high': [
    'High numbers are more urgent. With "urgent" set to "low", low ones would be.',
    'Números altos são mais urgentes. Com "urgent" em "low", seriam os baixos.',
  ],
  'gantt.tie.equals': [
    'Tie: among equals the first in the queue runs, and {job} is ahead of {rival}.',
    'Empate: entre iguais executa o primeiro da fila, e {job} está à frente de {rival}.',
  ],
  'gantt.tie.strictly': [
    'Tie: only a strictly better job preempts.',
    'Empate: só um processo estritamente melhor causa preempção.',
  ],
  'gantt.tie.rows': [
    "Tie: {job} and {rival} both arrived at {time}, and queue in the table's order. Swap their rows to change that.",
    'Empate: {job} e {rival} chegaram em {time} e entram na fila na ordem da tabela. Troque as linhas para mudar isso.',
  ],
  'gantt.tie.left': [
    'Tie: {job} and {rival} both returned from I/O at {time}, and queue in the order in which they left.',
    'Empate: {job} e {rival} voltaram da E/S em {time} e entram na fila na ordem em que saíram.',
  ],
  'gantt.tie.io': [
    'Tie: {job} returned from I/O at {time}, just as {rival} arrived. One that returns queues first.',
    'Empate: {job} voltou da E/S em {time}, quando {rival} chegou. Quem volta entra na fila primeiro.',
  ],
  'gantt.tie.last': [
    'Tie: {job} joined the queue at {time}, just as {rival}\'s quantum ended. With "requeue" set to "first", {rival} would be ahead.',
    'Empate: {job} entrou na fila em {time}, quando o quantum de {rival} acabou. Com "requeue" em "first", {rival} ficaria à frente.',
  ],
  'gantt.tie.first': [
    'Tie: {job}\'s quantum ended at {time}, just as {rival} joined the queue. With "requeue" set to "last", {rival} would be ahead.',
    'Empate: o quantum de {job} acabou em {time}, quando {rival} entrou na fila. Com "requeue" em "last", {rival} ficaria à frente.',
  ],
  'gantt.tie.cpus': [
    'Tie: {job} and {rival} both left a CPU at {time}, and queue in the order of their CPUs.',
    'Empate: {job} e {rival} deixaram uma CPU em {time} e entram na fila na ordem das suas CPUs.',
  ],
  'gantt.tie.preempted': [
    'Tie: {job} joined the queue at {time}, just as {rival} was preempted. One that is preempted queues last.',
    'Empate: {job} entrou na fila em {time}, quando {rival} sofreu preempção. Quem a sofre entra na fila por último.',
  ],

  'gantt.why.idle': ['No job was ready.', 'Nenhum processo estava apto.'],
  'gantt.why.ready': [
    '{job} was in the ready queue. This counts as waiting time.',
    '{job} estava na fila de aptos. Isso conta como tempo de espera.',
  ],
  'gantt.why.disk': ["The disk did {job}'s I/O.", 'O disco fez a E/S de {job}.'],
  'gantt.why.queued': [
    '{job} was doing I/O, or waiting its turn at the one disk. With "io" set to "parallel", no job would wait for another.',
    '{job} fazia E/S ou esperava a vez no único disco. Com "io" em "parallel", nenhum processo esperaria por outro.',
  ],
  'gantt.why.parallel': [
    '{job} was doing I/O. With "io" set to "disk", jobs would take turns at one disk.',
    '{job} fazia E/S. Com "io" em "disk", os processos se revezariam num só disco.',
  ],

  'gantt.previous': ['Previous decision (,)', 'Decisão anterior (,)'],
  'gantt.next': ['Next decision (.)', 'Próxima decisão (.)'],
  'gantt.explain': ['Explain from the Start', 'Explicar desde o início'],
  'gantt.timeField': ['Type a time and press Enter to go there', 'Digite um tempo e tecle Enter para ir até ele'],
  'gantt.goTo': ['Go to time {time}', 'Ir ao tempo {time}'],
  'gantt.noDecision': ['Nothing is decided here.', 'Nada se decide aqui.'],
  'gantt.finished': ['Every job has completed.', 'Todos os processos terminaram.'],
  'gantt.copyMarkdown': ['Copy as Markdown', 'Copiar como Markdown'],
  'gantt.copyCsv': ['Copy as CSV', 'Copiar como CSV'],
  'gantt.copied': ['Copied.', 'Copiado.'],
  'gantt.definitions': [
    'Turnaround is completion − arrival. Waiting is the time in the ready queue. Response is first run − arrival.',
    'Retorno é término − chegada. Espera é o tempo na fila de aptos. Resposta é primeira execução − chegada.',
  ],
} as const satisfies Texts;
