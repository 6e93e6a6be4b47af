import type { Texts } from '../texts';
import { grading } from './grading';
import { scenarios } from './scenarios';

export const laboratory = {
  'lab.seeds': ['How many seeds to try.', 'Quantas sementes experimentar.'],
  'lab.firstSeed': ['The first of the seeds.', 'A primeira das sementes.'],
  'lab.json': ['Print the results as JSON, and nothing else.', 'Imprime os resultados em JSON, e nada mais.'],
  'lab.noProgram': [
    'No console line starts a program. Give --all, or a program as in --exec "0 0"; in a file, "all": true or "exec": ["0 0"].',
    'Nenhuma linha de console inicia um programa. Use --all, ou dê um programa como em --exec "0 0"; num arquivo, "all": true ou "exec": ["0 0"].',
  ],
  'lab.noSuchProgram': [
    'The line {line} names no program of {files}.',
    'A linha {line} não indica nenhum programa de {files}.',
  ],
  'lab.stop.done': ['finished', 'terminou'],
  'lab.stop.deadlock': ['deadlock', 'deadlock'],
  'lab.stop.input': ['waiting for input', 'esperando entrada'],
  'lab.stop.tick-limit': ['cut at the tick limit', 'cortada no limite de ticks'],
  'lab.nothing': ['nothing', 'nada'],
  'lab.mark': ['end mark', 'marca de fim'],
  'lab.notEnded': ['did not end', 'não terminou'],
  'lab.someWords': ['{words} ({count} words)', '{words} ({count} palavras)'],

  'compare.about': [
    'Run one workload under several policies, quanta or slices.',
    'Executa uma carga sob várias políticas, quanta ou fatias de tempo.',
  ],
  'compare.policy': [
    'The policies, with commas between them: .js files, or {choices}. By default those that apply; with several slices or quanta, rr.',
    'As políticas, separadas por vírgulas: arquivos .js, ou {choices}. Por padrão, as que se aplicam; com várias fatias ou quanta, rr.',
  ],
  'compare.quantum': [
    "The quanta, as in 1,2,4: in a table's units, or in ticks. On a table, by default {usual}.",
    'Os quanta, como em 1,2,4: nas unidades da tabela, ou em ticks. Numa tabela, por padrão {usual}.',
  ],
  'compare.slice': [
    'The time slices, in timer interrupts, as in 1,5,20. By default {default}.',
    'As fatias de tempo, em interrupções do timer, como em 1,5,20. Por padrão, {default}.',
  ],
  'compare.svg': [
    'Draw the timelines, on one axis, in an SVG file.',
    'Desenha os diagramas de tempo, num só eixo, num arquivo SVG.',
  ],
  'compare.tooMany': [
    'That makes {count} runs to compare. It takes from 1 to {most}.',
    'Isso dá {count} execuções para comparar. Podem ser de 1 a {most}.',
  ],
  'compare.label': ['{policy}, slice {slice}', '{policy}, fatia {slice}'],
  'compare.quantumLabel': ['{policy}, quantum {quantum}', '{policy}, quantum {quantum}'],
  'compare.usualQuantum': ['The quantum of {policies} is {quantum}.', 'O quantum de {policies} é {quantum}.'],
  'compare.end': ['End', 'Fim'],
  'compare.tableKey': [
    "Times are averages, in the table's units. {sign} marks the best of a column.",
    'Os tempos são médias, nas unidades da tabela. {sign} marca o melhor de cada coluna.',
  ],
  'compare.policyHeading': ['Policy', 'Política'],
  'compare.turnaround': ['Turnaround', 'Retorno'],
  'compare.waiting': ['Waiting', 'Espera'],
  'compare.response': ['Response', 'Resposta'],
  'compare.switches': ['Switches', 'Trocas'],
  'compare.cpuUse': ['CPU use', 'Uso de CPU'],
  'compare.ticks': ['Ticks', 'Ticks'],
  'compare.key': [
    'Times are averages, in ticks. {sign} marks the best of a column.',
    'Os tempos são médias, em ticks. {sign} marca o melhor de cada coluna.',
  ],
  'compare.unfinished': [
    'Not every run finished ({stops}). Turnaround counts only the processes that ended, so none is marked best.',
    'Nem toda execução terminou ({stops}). O retorno só conta os processos que terminaram, então nenhuma é marcada como a melhor.',
  ],

  'compare.noSlice': [
    'fcfs has no time slice, so its rows are alike.',
    'O fcfs não tem fatia de tempo, por isso as suas linhas são iguais.',
  ],
  'compare.faults': ['Not every process ended with EXIT ({ends}).', 'Nem todo processo terminou com EXIT ({ends}).'],

  'explore.about': [
    'Sample timings with many seeds, and group them by outcome. verify tries every schedule.',
    'Amostra temporizações com muitas sementes, e as agrupa por resultado. O verify experimenta todos os escalonamentos.',
  ],
  'explore.sampled': [
    'Seeds only sample the timings, and can miss a race or a deadlock. sopa verify tries every schedule.',
    'Sementes são só uma amostra das temporizações, e podem deixar passar uma corrida ou um deadlock. O sopa verify experimenta todos os escalonamentos.',
  ],
  'explore.table': [
    'A job table has no races to explore. Try sopa compare.',
    'Uma tabela de processos não tem corridas a explorar. Experimente o sopa compare.',
  ],
  'explore.one': ['One outcome in seeds {first} to {last}', 'Um só resultado nas sementes de {first} a {last}'],
  'explore.many': [
    '{count} outcomes in seeds {first} to {last}',
    '{count} resultados nas sementes de {first} a {last}',
  ],
  'explore.outcome': ['Outcome {number}', 'Resultado {number}'],
  'explore.share': ['{count} of {seeds} ({share})', '{count} de {seeds} ({share})'],
  'explore.line': ['{title}, {stop}: {share}, such as --seed {seed}', '{title}, {stop}: {share}, como --seed {seed}'],
  'explore.printed': ['printed {words}; {ending}', 'imprimiu {words}; {ending}'],
  'explore.silent': ['printed nothing; {ending}', 'não imprimiu nada; {ending}'],
  'explore.became': ['became {words}', 'passou a {words}'],
  'explore.common': ['In every outcome', 'Em todos os resultados'],
  'explore.rest': [
    'Seeds with rarer outcomes, not shown: {count}.',
    'Sementes com resultados mais raros, não mostrados: {count}.',
  ],
  'explore.cut': [
    'Runs that were cut at the tick limit may differ only in how far they had come.',
    'Execuções cortadas no limite de ticks podem diferir apenas no ponto a que chegaram.',
  ],
  'explore.replay': [
    'To see a run, give sopa run the same images, lines and settings, and its --seed.',
    'Para ver uma execução, dê ao sopa run as mesmas imagens, linhas e opções, e o --seed dela.',
  ],

  'laboratory.compareCommand': ['Compare Policies…', 'Comparar políticas…'],
  'laboratory.exploreCommand': ['Explore Seeds…', 'Explorar sementes…'],
  'laboratory.compare': ['Compare Policies', 'Comparar políticas'],
  'laboratory.explore': ['Explore Seeds', 'Explorar sementes'],
  'laboratory.seedsSetting': [
    'How many seeds Explore Seeds tries.',
    'Quantas sementes o comando Explorar sementes experimenta.',
  ],
  'laboratory.ticksSetting': [
    'The most ticks of each run in Compare Policies and Explore Seeds.',
    'O máximo de ticks de cada execução em Comparar políticas e Explorar sementes.',
  ],
  'laboratory.schema': ['./media/scenario.schema.json', './media/scenario.schema.pt-br.json'],
  'laboratory.whichRun': ['What should run?', 'O que deve ser executado?'],
  'laboratory.pickPrograms': ['Choose programs…', 'Escolher programas…'],
  'laboratory.otherImages': ['other images', 'outras imagens'],
  'laboratory.what': ['What should be compared?', 'O que deve ser comparado?'],
  'laboratory.allPolicies': ['All policies', 'Todas as políticas'],
  'laboratory.somePolicies': ['Some policies…', 'Algumas políticas…'],
  'laboratory.slices': ['Time slices…', 'Fatias de tempo…'],
  'laboratory.underPolicy': ['under {policy}', 'sob {policy}'],
  'laboratory.slicesPrompt': ['Time slices, in timer interrupts', 'Fatias de tempo, em interrupções do timer'],
  'laboratory.comparisonOf': ['Compare: {name}', 'Comparação: {name}'],
  'laboratory.explorationOf': ['Explore: {name}', 'Exploração: {name}'],
  'laboratory.again': ['Run Again', 'Executar de novo'],
  'laboratory.save': ['Save as SVG…', 'Salvar como SVG…'],
  'laboratory.timelines': ['Timelines', 'Diagramas de tempo'],
  'laboratory.waitingByProcess': ['Waiting time of each process', 'Tempo de espera de cada processo'],
  'laboratory.moreProcesses': ['Processes not listed: {count}.', 'Processos não listados: {count}.'],
  'laboratory.seed': ['seed {seed}', 'semente {seed}'],
  'laboratory.debugSeed': ['Debug Seed {seed}', 'Depurar a semente {seed}'],
  'laboratory.stale': [
    'The image has changed since these results, so the run would not be the same.',
    'A imagem mudou depois destes resultados, então a execução não seria a mesma.',
  ],
  'laboratory.scenarios': ['SOPA Scenarios', 'Cenários do SOPA'],
  'laboratory.fault': ['Line {line}: {text}', 'Linha {line}: {text}'],
  'laboratory.run': ['Run', 'Executar'],
  'laboratory.debug': ['Debug', 'Depurar'],

  ...grading,
  ...scenarios,
} as const satisfies Texts;
