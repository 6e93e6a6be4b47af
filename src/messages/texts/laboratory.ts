import type { Texts } from '../texts';
import { scenarios } from './scenarios';

export const laboratory = {
  'lab.seeds': ['How many seeds to try.', 'Quantas sementes experimentar.'],
  'lab.firstSeed': ['The first of the seeds.', 'A primeira das sementes.'],
  'lab.json': ['Print the results as JSON, and nothing else.', 'Imprime os resultados em JSON, e nada mais.'],
  'lab.noProgram': [
    'No console line starts a program. Give a disk and an address, as in --exec "0 0" or, in launch.json, "exec": ["0 0"].',
    'Nenhuma linha de console inicia um programa. Dê um disco e um endereço, como em --exec "0 0" ou, no launch.json, "exec": ["0 0"].',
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
    'Run one workload under several policies or slices.',
    'Executa uma carga sob várias políticas ou fatias de tempo.',
  ],
  'compare.policy': [
    'The policies, as in {choices}. By default all of them; with several slices, rr.',
    'As políticas, como em {choices}. Por padrão, todas; com várias fatias, rr.',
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
    'That makes {count} runs to compare. The most is {most}.',
    'Isso dá {count} execuções para comparar. O máximo é {most}.',
  ],
  'compare.label': ['{policy}, slice {slice}', '{policy}, fatia {slice}'],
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

  'compare.faults': ['Not every process ended with EXIT ({ends}).', 'Nem todo processo terminou com EXIT ({ends}).'],

  'explore.about': [
    'Run many seeds and group them by outcome, to find races and deadlocks.',
    'Executa muitas sementes e as agrupa por resultado, para achar condições de corrida e deadlocks.',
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

  ...scenarios,
} as const satisfies Texts;
