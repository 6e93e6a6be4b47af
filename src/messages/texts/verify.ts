import type { Texts } from '../texts';

export const verify = {
  'verify.about': [
    'Try every schedule, to find each race and deadlock or show that there is none.',
    'Tenta todos os escalonamentos, para achar cada condição de corrida e deadlock ou mostrar que não há.',
  ],
  'verify.files': ['One or two disk images or .sopa sources.', 'Uma ou duas imagens de disco ou fontes .sopa.'],
  'verify.order': [
    'Tell outcomes apart by the order of all prints, too.',
    'Distingue os resultados também pela ordem de todas as impressões.',
  ],
  'verify.maxStates': ['The most states to keep before giving up.', 'O máximo de estados a guardar antes de desistir.'],
  'verify.progressLine': [
    '{states} states. Ctrl+C stops, and lists what was found.',
    '{states} estados. Ctrl+C interrompe e lista o que foi achado.',
  ],

  'verify.noProgram': [
    'There is nothing to verify: no line starts a program. Give --all, or a line such as --exec "0 0".',
    'Não há o que verificar: nenhuma linha inicia um programa. Use --all, ou uma linha como --exec "0 0".',
  ],
  'verify.table': [
    'A table of jobs has no programs to verify. To see how policies treat it, compare them.',
    'Uma tabela de jobs não tem programas a verificar. Para ver como as políticas a tratam, compare-as.',
  ],
  'verify.killLine': [
    'The line {line} cannot be part of a search, which has no time at which to type it. Leave it out, or have a program call KILL.',
    'A linha {line} não pode fazer parte de uma busca, que não tem um instante em que digitá-la. Retire-a, ou faça um programa chamar KILL.',
  ],
  'verify.tooMany': [
    'A search loads all {count} processes at once, but the machine has partitions for {room}. Give --partitions {needed} or, in a file, "partitions": {needed}.',
    'Uma busca carrega os {count} processos de uma vez, mas a máquina tem partições para {room}. Use --partitions {needed} ou, num arquivo, "partitions": {needed}.',
  ],
  'verify.farTooMany': [
    'A search loads all {count} processes at once, and no machine has partitions for more than {most}. Start fewer.',
    'Uma busca carrega os {count} processos de uma vez, e nenhuma máquina tem partições para mais de {most}. Inicie menos.',
  ],

  'verify.verdict.deadlock.some': ['Some schedules deadlock', 'Há escalonamentos que levam a deadlock'],
  'verify.verdict.deadlock.always': ['Every outcome is a deadlock', 'Todo resultado é um deadlock'],
  'verify.verdict.fault.some': ['Under some schedules a process faults', 'Há escalonamentos em que um processo falha'],
  'verify.verdict.fault.always': ['A process faults in every outcome', 'Um processo falha em todos os resultados'],
  'verify.verdict.livelock.some': ['Some schedules end in a livelock', 'Há escalonamentos que levam a livelock'],
  'verify.verdict.livelock.always': ['Every outcome is a livelock', 'Todo resultado é um livelock'],
  'verify.verdict.loadFailed': [
    'A program does not load, so it was not verified',
    'Um programa não carrega, então não foi verificado',
  ],
  'verify.verdict.incomplete': [
    'Incomplete: not every schedule was tried',
    'Incompleto: nem todo escalonamento foi tentado',
  ],
  'verify.verdict.race': [
    'No deadlock, but {count} possible outcomes',
    'Nenhum deadlock, mas {count} resultados possíveis',
  ],
  'verify.verdict.input': [
    'It can come to wait for input, and was verified only up to there',
    'Pode chegar a esperar entrada, e só foi verificado até aí',
  ],
  'verify.verdict.endless': [
    'No schedule deadlocks, and it goes on for ever',
    'Nenhum escalonamento leva a deadlock, e a execução não tem fim',
  ],
  'verify.verdict.done': [
    'No schedule deadlocks, and there is only one outcome',
    'Nenhum escalonamento leva a deadlock, e só há um resultado',
  ],
  'verify.covered': [
    'Every schedule was covered. States: {states}. Outcomes: {count}.',
    'Todos os escalonamentos foram cobertos. Estados: {states}. Resultados: {count}.',
  ],
  'verify.notCovered': [
    'The search is incomplete, so there may be other outcomes. States: {states}. Outcomes found: {count}.',
    'A busca está incompleta, então pode haver outros resultados. Estados: {states}. Resultados achados: {count}.',
  ],
  'verify.gap.cancelled': ['The search was cancelled.', 'A busca foi cancelada.'],
  'verify.gap.states': [
    'The search stopped at its limit of {most} states. Try fewer processes or rounds. If a counter or a semaphore grows for ever, no limit is enough.',
    'A busca parou no limite de {most} estados. Tente menos processos ou rodadas. Se um contador ou um semáforo cresce para sempre, nenhum limite basta.',
  ],
  'verify.gap.raise': [' {name} sets the limit.', ' {name} define o limite.'],
  'verify.gap.memory': [
    'The search stopped at its limit of {megabytes} MB of states. Try fewer processes or rounds. If a counter or a semaphore grows for ever, no memory is enough.',
    'A busca parou no limite de {megabytes} MB de estados. Tente menos processos ou rodadas. Se um contador ou um semáforo cresce para sempre, nenhuma memória basta.',
  ],
  'verify.gap.outcomes': [
    'There are more outcomes than a result can hold: {most}, or fewer if their schedules are long.',
    'Há mais resultados do que cabem num relatório: {most}, ou menos se os escalonamentos são longos.',
  ],
  'verify.gap.runaway': [
    'P{pid} computes without a system call{where}, and the limit is {most} instructions. If it waits for a word of its memory to change, it waits for ever: memory is private.',
    'P{pid} calcula sem fazer chamada de sistema{where}, e o limite é de {most} instruções. Se espera que uma palavra da sua memória mude, espera para sempre: a memória é privada.',
  ],
  'verify.gap.near': [' near line {line}', ' perto da linha {line}'],

  'verify.assumed': ['What was assumed', 'O que foi suposto'],
  'verify.assumed.setup': ['The setup ran first, alone.', 'A preparação foi executada antes, sozinha.'],
  'verify.assumed.loaded': [
    'All processes were loaded before the first step, and no input is typed.',
    'Todos os processos foram carregados antes do primeiro passo, e nenhuma entrada é digitada.',
  ],
  'verify.assumed.loadedAndTyped': [
    'All processes were loaded, and all input typed, before the first step.',
    'Todos os processos foram carregados, e toda a entrada digitada, antes do primeiro passo.',
  ],
  'verify.assumed.steps': [
    'Each system call takes effect whole, and any process that is not waiting may go next. Times and priorities play no part.',
    'Cada chamada de sistema tem efeito por inteiro, e qualquer processo que não esteja esperando pode ser o próximo. Tempos e prioridades não contam.',
  ],
  'verify.assumed.fair': [
    'A loop that some schedule can still leave is no outcome, so starvation is not ruled out.',
    'Um laço do qual algum escalonamento ainda pode sair não é um resultado, então a inanição não está descartada.',
  ],
  'verify.assumed.noPrints': [
    'Some schedule prints without end, so prints were not compared.',
    'Algum escalonamento imprime sem fim, então as impressões não foram comparadas.',
  ],
  'verify.assumed.noOrder': [
    "How the processes' prints interleave was not compared: {name} does that.",
    'Não se comparou como as impressões dos processos se intercalam: {name} faz isso.',
  ],

  'verify.outcomeLine': ['Outcome {number}: {label} (steps: {steps})', 'Resultado {number}: {label} (passos: {steps})'],
  'verify.label.someDeadlock': ['deadlock of some', 'deadlock de alguns'],
  'verify.label.fault': ['fault', 'falha'],
  'verify.label.livelock': ['livelock', 'livelock'],
  'verify.label.endless': ['goes on for ever', 'não tem fim'],
  'verify.common': ['In every outcome', 'Em todos os resultados'],
  'verify.commonShown': ['In every outcome shown', 'Em todos os resultados mostrados'],
  'verify.rest': [
    'Outcomes not shown: {count}. sopa verify --json lists them.',
    'Resultados não mostrados: {count}. sopa verify --json os lista.',
  ],
  'verify.replay': [
    'To see a run, give sopa run the same files and lines, and its --schedule.',
    'Para ver uma execução, dê ao sopa run os mesmos arquivos e linhas, e o --schedule dela.',
  ],
  'verify.longSchedule': ['The schedule is long: --json gives it.', 'O escalonamento é longo: --json o fornece.'],
  'verify.lateInit': [
    'P{pid} can run P on {semaphore} before P{other} has run its SEMINIT. If that was meant to come first, put it in a program of its own and start that with --setup, or name it setup and use --all.',
    'P{pid} pode executar P em {semaphore} antes de P{other} executar o SEMINIT dele. Se esse deveria vir antes, ponha-o num programa à parte e inicie-o com --setup, ou chame-o de setup e use --all.',
  ],

  'verify.cell': ['P{pid}, line {line}: {text}', 'P{pid}, linha {line}: {text}'],
  'verify.cut': ['steps {first} to {last} are not shown', 'os passos de {first} a {last} não são mostrados'],
  'verify.hidden': [
    'Steps that only OPEN or CLOSE a file are not shown.',
    'Os passos que só fazem OPEN ou CLOSE de um arquivo não são mostrados.',
  ],
  'verify.step.exit': ['exits', 'termina'],
  'verify.step.fault': ['faults: {fault}', 'falha: {fault}'],
  'verify.step.print': ['prints {word}', 'imprime {word}'],
  'verify.step.input': ['gets the input {word}', 'recebe a entrada {word}'],
  'verify.step.awaitInput': ['waits for input', 'espera entrada'],
  'verify.step.kill': ['kills P{pid}', 'mata P{pid}'],
  'verify.step.killNobody': ['finds no P{pid} to kill', 'não acha P{pid} para matar'],
  'verify.step.read': ['reads {words} from {place}', 'lê {words} de {place}'],
  'verify.step.readEnd': ['reads nothing at {place}', 'não lê nada em {place}'],
  'verify.step.write': ['writes {words} to {place}', 'escreve {words} em {place}'],
  'verify.step.writeNothing': ['writes nothing', 'não escreve nada'],
  'verify.step.notOpen': ['{call} fails: no file is open for it', '{call} falha: não há arquivo aberto para isso'],
  'verify.step.init': ['sets {semaphore} to {value}', 'inicia {semaphore} com {value}'],
  'verify.step.take': ['takes {semaphore}', 'pega {semaphore}'],
  'verify.step.wait': ['waits for {semaphore}', 'espera {semaphore}'],
  'verify.step.signal': ['signals {semaphore}', 'sinaliza {semaphore}'],
  'verify.step.waking': ['{text}, waking {who}', '{text}, acordando {who}'],

  'verify.printed': ['printed {words}; {text}', 'imprimiu {words}; {text}'],
  'verify.became': ['became {words}', 'passou a {words}'],
  'verify.console': ['console', 'console'],
  'verify.loops.stuck': ['keeps stepping and gets nowhere', 'continua executando sem sair do lugar'],
  'verify.loops.printing': ['loops and prints for ever', 'repete e imprime para sempre'],
  'verify.loops.silent': [
    'loops for ever and prints nothing, as a server or a livelock does',
    'repete para sempre sem imprimir, como um servidor ou um livelock',
  ],
  'verify.loops.line': [' (line {first})', ' (linha {first})'],
  'verify.loops.lines': [' (lines {first} to {last})', ' (linhas {first} a {last})'],
  'verify.wait.held': [
    'P{pid} waits for {semaphore}, which P{other} holds.',
    'P{pid} espera {semaphore}, que está com P{other}.',
  ],
  'verify.wait.signalled': [
    'P{pid} waits for {semaphore}, which P{other} would signal only after its own wait.',
    'P{pid} espera {semaphore}, que P{other} só sinalizaria depois da própria espera.',
  ],
  'verify.wait.self': [
    'P{pid} waits for {semaphore}, which it holds itself.',
    'P{pid} espera {semaphore}, que está com ele mesmo.',
  ],
  'verify.wait.kept': [
    'P{pid} waits for {semaphore}, which P{other} took and did not give back.',
    'P{pid} espera {semaphore}, que P{other} pegou e não devolveu.',
  ],
  'verify.wait.nobody': [
    'P{pid} waits for {semaphore}, and no V is coming.',
    'P{pid} espera {semaphore}, e nenhum V virá.',
  ],

  'verify.command': ['Verify Every Schedule…', 'Verificar todos os escalonamentos…'],
  'verify.choosing': ['Verify Every Schedule', 'Verificar todos os escalonamentos'],
  'verify.title': ['Verify: {name}', 'Verificação: {name}'],
  'verify.compareOrder': ['Compare Print Order', 'Comparar a ordem das impressões'],
  'verify.ignoreOrder': ['Ignore Print Order', 'Ignorar a ordem das impressões'],
  'verify.debug': ['Debug This Schedule', 'Depurar este escalonamento'],
  'verify.steps': ['steps: {steps}', 'passos: {steps}'],
  'verify.schedule': ['Schedule', 'Escalonamento'],
  'verify.line': ['line {line}', 'linha {line}'],
  'verify.leadsTo': ['Where it leads', 'Aonde isso leva'],
  'verify.ring': ['The cycle of waits', 'O ciclo de esperas'],
  'verify.ring.wants': ['waits for', 'espera'],
  'verify.ring.held': ['is held by', 'está com'],
  'verify.ring.signalled': ['needs a V from', 'precisa de um V de'],
} as const satisfies Texts;
