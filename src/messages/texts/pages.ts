import type { Texts } from '../texts';

/** The laboratory in VS Code. */
export const pages = {
  'pages.allPrograms': ['All programs, once each', 'Todos os programas, uma vez cada'],
  'pages.withOwn': ['All policies, and your own', 'Todas as políticas, e as suas'],
  'pages.quanta': ['Quanta…', 'Quanta…'],
  'pages.quantaInUnits': [
    "Quanta in the table's units, as in 0.5, 1, 2",
    'Quanta nas unidades da tabela, com ponto decimal, como em 0.5, 1, 2',
  ],
  'pages.quantaInTicks': ['Quanta, in ticks', 'Quanta, em ticks'],
  'pages.untrusted': [
    '{path} is code, so it runs only in a trusted workspace.',
    '{path} é código, então só executa num espaço de trabalho confiável.',
  ],
  'pages.noSeeds': [
    'A job table states all its times, so there is no timing to explore. Compare Policies runs it in several ways.',
    'Uma tabela de processos fixa todos os tempos, então não há o que explorar. Comparar políticas a executa de vários modos.',
  ],
  'pages.samples': [
    'Seeds only sample the timings, so a race or a deadlock may be missing here.',
    'As sementes são só uma amostra dos tempos, então uma corrida ou um deadlock pode faltar aqui.',
  ],
  'pages.verify': ['Verify Every Schedule', 'Verificar todos os escalonamentos'],
} as const satisfies Texts;
