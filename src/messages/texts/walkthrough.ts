import type { Texts } from '../texts';

/** A line that is only a link becomes a button. Each `page` is the path of what is shown beside its step. */
export const walkthrough = {
  'help.openManual': ['Open the Manual…', 'Abrir o manual…'],
  'help.openLessons': ['Open the Lessons', 'Abrir as lições'],
  'help.whichPage': ['Which page? Type a word to search the headings', 'Qual página? O manual está em inglês'],

  'walkthrough.title': ['Getting Started with SOPA', 'Primeiros Passos com o SOPA'],
  'walkthrough.about': [
    'Watch, stop and rewind an operating system.',
    'Observe, pare e rebobine um sistema operacional.',
  ],

  'walkthrough.samples': ['Get the samples', 'Obtenha os exemplos'],
  'walkthrough.samples.text': [
    'A folder of small programs, each with something to watch. The copy is yours to change.\n[Open a Copy of the Samples](command:sopa.openSamples)',
    'Uma pasta de pequenos programas, cada um com algo a observar. A cópia é sua, pode alterá-la.\n[Abrir uma Cópia dos Exemplos](command:sopa.openSamples)',
  ],
  'walkthrough.samples.page': ['media/walkthrough/en/machine.md', 'media/walkthrough/pt-br/machine.md'],

  'walkthrough.image': ['Write a program', 'Escreva um programa'],
  'walkthrough.image.text': [
    'Programs live on a disk image, a text file with one word on each line.\n[New Disk Image](command:toSide:sopa.newImage)',
    'Os programas ficam em uma imagem de disco, um arquivo de texto com uma palavra em cada linha.\n[Nova Imagem de Disco](command:toSide:sopa.newImage)',
  ],
  'walkthrough.image.page': ['media/walkthrough/en/image.md', 'media/walkthrough/pt-br/image.md'],

  'walkthrough.run': ['Run it, and watch the timeline', 'Execute-o e observe a linha do tempo'],
  'walkthrough.run.text': [
    'Click **Run** above a program, or press F5. The timeline shows who has each CPU and each disk.',
    'Clique em **Executar** acima de um programa, ou tecle F5. A linha do tempo mostra quem ocupa cada CPU e cada disco.',
  ],
  'walkthrough.run.page': ['media/walkthrough/en/run.md', 'media/walkthrough/pt-br/run.md'],

  'walkthrough.debug': ['Stop, step and go back', 'Pare, avance e volte'],
  'walkthrough.debug.text': [
    'Press F9 on a word to set a breakpoint, then click **Debug**. Step one CPU at a time, forwards or backwards.',
    'Tecle F9 em uma palavra para pôr um ponto de parada e clique em **Depurar**. Avance uma CPU de cada vez, para a frente ou para trás.',
  ],
  'walkthrough.debug.page': ['media/walkthrough/en/debug.md', 'media/walkthrough/pt-br/debug.md'],
} as const satisfies Texts;
