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
    'A folder of lessons and small programs, each with something to watch. The copy is yours to change.\n[Open a Copy of the Samples](command:sopa.openSamples)',
    'Uma pasta de lições e pequenos programas, cada um com algo a observar. A cópia é sua, pode alterá-la.\n[Abrir uma Cópia dos Exemplos](command:sopa.openSamples)',
  ],
  'walkthrough.samples.page': ['media/walkthrough/en/machine.md', 'media/walkthrough/pt-br/machine.md'],

  'walkthrough.image': ['Write a program', 'Escreva um programa'],
  'walkthrough.image.text': [
    'Write in assembly, with labels and names, or word by word in a [disk image](command:toSide:sopa.newImage).\n[New Assembly Source](command:toSide:sopa.newSource)',
    'Escreva em assembly, com rótulos e nomes, ou palavra por palavra em uma [imagem de disco](command:toSide:sopa.newImage).\n[Novo Fonte em Assembly](command:toSide:sopa.newSource)',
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
    'Press F9 on a line to set a breakpoint, then click **Debug**. Step one CPU at a time, forwards or backwards.',
    'Tecle F9 em uma linha para pôr um ponto de parada e clique em **Depurar**. Avance uma CPU de cada vez, para a frente ou para trás.',
  ],
  'walkthrough.debug.page': ['media/walkthrough/en/debug.md', 'media/walkthrough/pt-br/debug.md'],

  'walkthrough.table': ['Solve a scheduling exercise', 'Resolva um exercício de escalonamento'],
  'walkthrough.table.text': [
    "Type or paste the book's table, press F5 and choose a policy.\n[New Job Table](command:toSide:sopa.newTable)",
    'Digite ou cole a tabela do livro, tecle F5 e escolha uma política.\n[Nova Tabela de Processos](command:toSide:sopa.newTable)',
  ],
  'walkthrough.table.page': ['media/walkthrough/en/table.md', 'media/walkthrough/pt-br/table.md'],

  'walkthrough.verify': ['Try every schedule', 'Teste todas as intercalações'],
  'walkthrough.verify.text': [
    'Click **Verify** at the top of a file. It finds the order that deadlocks or loses an update, or shows that there is none.',
    'Clique em **Verificar** no alto de um arquivo. Ele acha a ordem que causa deadlock ou perde uma atualização, ou mostra que não há nenhuma.',
  ],
  'walkthrough.verify.page': ['media/walkthrough/en/verify.md', 'media/walkthrough/pt-br/verify.md'],

  'walkthrough.lessons': ['Take the lessons', 'Faça as lições'],
  'walkthrough.lessons.text': [
    'Twelve short problems, from a first program to a barrier, each with a test. They are in your copy of the samples.\n[Open the Lessons](command:sopa.openLessons)\n[Open the Manual](command:sopa.openManual)',
    'Doze problemas curtos, do primeiro programa a uma barreira, cada um com um teste. Estão na sua cópia dos exemplos.\n[Abrir as Lições](command:sopa.openLessons)\n[Abrir o Manual](command:sopa.openManual)',
  ],
  'walkthrough.lessons.page': ['media/walkthrough/en/lessons.md', 'media/walkthrough/pt-br/lessons.md'],
} as const satisfies Texts;
