import type { Texts } from '../texts';

export const cli = {
  'cli.about': [
    'Simulates the Má-Quina and its operating system. Try: sopa run first.disk --all',
    'Simula a Má-Quina e o seu sistema operacional. Experimente: sopa run first.disk --all',
  ],
  'cli.version': ['Show the version.', 'Mostra a versão.'],
  'cli.help': ['Show help.', 'Mostra a ajuda.'],
  'cli.title.usage': ['Usage:', 'Uso:'],
  'cli.title.arguments': ['Arguments:', 'Argumentos:'],
  'cli.title.options': ['Options:', 'Opções:'],
  'cli.title.commands': ['Commands:', 'Comandos:'],
  'cli.unknownCommand': ['There is no command {name}.', 'Não existe o comando {name}.'],
  'cli.unknownOption': ['There is no option {name}.', 'Não existe a opção {name}.'],
  'cli.missingArgument': ['The argument {name} is missing.', 'Falta o argumento {name}.'],
  'cli.missingValue': ['The option {name} needs a value.', 'A opção {name} precisa de um valor.'],
  'cli.tooManyArguments': ['Too many arguments for {name}.', 'Argumentos demais para {name}.'],
  'cli.didYouMean': ['Did you mean {name}?', 'Você quis dizer {name}?'],
  'cli.seeHelp': ['See sopa --help.', 'Veja sopa --help.'],
  'cli.rangeAndDefault': ['{range}; default {default}', '{range}; padrão {default}'],
  'cli.tooManyImages': [
    'The machine has two disks, but {count} images were given. A console line needs quotes: --exec "0 10".',
    'A máquina tem dois discos, mas foram dadas {count} imagens. Uma linha de console precisa de aspas: --exec "0 10".',
  ],
  'cli.unquotedLine': [
    'What follows {flag} needs quotes: {flag} "{line}".',
    'O que vem depois de {flag} precisa de aspas: {flag} "{line}".',
  ],
  'cli.oneForm': ['Give {first} or {second}, not both.', 'Use {first} ou {second}, não os dois.'],
  'cli.noMatch': ['No file matches {pattern}.', 'Nenhum arquivo corresponde a {pattern}.'],
  'cli.tryCommand': [
    '{name} is a file, not a command. Try: {command}',
    '{name} é um arquivo, não um comando. Experimente: {command}',
  ],
  'cli.pipeIgnored': [
    'Standard input is not read, since the console lines are given by {flag}.',
    'A entrada padrão não é lida, pois as linhas de console são dadas por {flag}.',
  ],
  'cli.standardOutput': ['standard output', 'a saída padrão'],
  'output.isInput': [
    'That would write over {path}, which is an input. Choose another file.',
    'Isso gravaria por cima de {path}, que é uma entrada. Escolha outro arquivo.',
  ],
  'output.isUsers': [
    'That would write over {path}, which is no earlier output of SOPA. Choose another file, or delete that one.',
    'Isso gravaria por cima de {path}, que não é uma saída anterior do SOPA. Escolha outro arquivo, ou apague esse.',
  ],
  'output.twice': [
    'Two outputs would go to {path}. Give each a file.',
    'Duas saídas iriam para {path}. Dê um arquivo a cada uma.',
  ],

  'cli.run': [
    'Boot the machine and run programs, or solve a job table.',
    'Liga a máquina e executa programas, ou resolve uma tabela de processos.',
  ],
  'cli.dap': [
    'Be the debug adapter, on standard input and output.',
    'Age como adaptador de depuração, na entrada e saída padrão.',
  ],
  'cli.files': [
    'One or two disk images or .sopa sources, or a job table. With one, both disks start as copies of it.',
    'Uma ou duas imagens de disco ou fontes .sopa, ou uma tabela de processos. Com uma só, os dois discos começam como cópias dela.',
  ],
  'cli.explain': [
    'For a job table: give the queue and the reason at each decision.',
    'Para uma tabela de processos: dá a fila e a razão de cada decisão.',
  ],
  'cli.markdown': [
    'For a job table: print the figures as Markdown, and nothing else.',
    'Para uma tabela de processos: imprime os números em Markdown, e nada mais.',
  ],
  'cli.csv': [
    'For a job table: print the figures as CSV, and nothing else.',
    'Para uma tabela de processos: imprime os números em CSV, e nada mais.',
  ],
  'cli.seeExplain': ['--explain gives the reason for each decision.', '--explain dá a razão de cada decisão.'],
  'cli.exec': [
    'Enter a console line at boot, such as "0 10" or the name of a program, or in a later tick: "@50 0 10". May be repeated.',
    'Digita uma linha de console ao ligar, como "0 10" ou o nome de um programa, ou num tick posterior: "@50 0 10". Pode ser repetida.',
  ],
  'cli.json': [
    'Print the run report as JSON, and nothing else.',
    'Imprime o relatório da execução em JSON, e nada mais.',
  ],
  'cli.svg': ['Draw the timeline in an SVG file.', 'Desenha o diagrama de tempo num arquivo SVG.'],
  'cli.trace': ['Write a trace file for Perfetto.', 'Grava um arquivo de trace para o Perfetto.'],
  'cli.save': [
    'Write disk0.disk and disk1.disk there when the run ends.',
    'Grava ali disk0.disk e disk1.disk ao fim da execução.',
  ],
  'cli.welcome': [
    'Type the name of a program, or a disk and an address such as 0 0, to run it; or input WORD; or kill PID.\nquit runs what is left at full speed. Ctrl+C stops at once.',
    'Digite o nome de um programa, ou um disco e um endereço como 0 0, para executá-lo; ou input PALAVRA; ou kill PID.\nsair executa o que falta a toda velocidade. Ctrl+C para na hora.',
  ],
  'cli.typeLines': [
    'Type console lines, then Ctrl+D (on Windows, Ctrl+Z and Enter).',
    'Digite linhas de console e depois Ctrl+D (no Windows, Ctrl+Z e Enter).',
  ],

  'cli.stop.done': ['Done after {ticks} ticks.', 'Fim após {ticks} ticks.'],
  'cli.stop.nothing': [
    'No program was started. Give --all, or --exec with a name or with a disk and an address, as in --exec "0 0"; sopa check lists the programs of an image.',
    'Nenhum programa foi iniciado. Use --all, ou --exec com um nome ou com um disco e um endereço, como em --exec "0 0"; sopa check lista os programas de uma imagem.',
  ],
  'cli.stop.limit': [
    'Stopped after {ticks} ticks with work left; --ticks sets the limit.',
    'Parou após {ticks} ticks com trabalho por fazer; --ticks define o limite.',
  ],
  'cli.stop.interrupted': ['Interrupted after {ticks} ticks.', 'Interrompido após {ticks} ticks.'],
  'cli.stop.input': [
    'Stopped after {ticks} ticks: a process reads the console (descriptor 0). Give it a word with --exec "input 42".',
    'Parou após {ticks} ticks: um processo lê o console (descritor 0). Dê-lhe uma palavra com --exec "input 42".',
  ],
  'cli.stop.deadlock': ['Stopped after {ticks} ticks.', 'Parou após {ticks} ticks.'],
  'cli.heading': ['Process|Program|End|Turnaround|Waiting|Response', 'Processo|Programa|Fim|Retorno|Espera|Resposta'],
  'cli.average': ['Average', 'Média'],
  'cli.diskUse': ['disk {disk} {share}', 'disco {disk} {share}'],
  'cli.use': ['Use: {uses}. Context switches: {switches}.', 'Uso: {uses}. Trocas de contexto: {switches}.'],
} as const satisfies Texts;
