import type { Texts } from '../texts';
import { machineView } from './machine-view';
import { tables } from './tables';

export const debugging = {
  ...machineView,
  ...tables,
  'debugging.untrusted': [
    'Disk images and sources can be edited and checked. Running anything, a policy above all, needs a trusted workspace.',
    'Imagens de disco e fontes podem ser editados e verificados. Executar qualquer coisa, sobretudo uma política, exige um espaço de trabalho confiável.',
  ],
  'debugging.virtual': [
    'Disk images can be edited and checked. Running one needs it in a folder on a disk.',
    'Imagens de disco podem ser editadas e verificadas. Para executar uma, ela precisa estar em uma pasta do computador.',
  ],
  'debugging.command.runProgram': ['Run Programs…', 'Executar programas…'],
  'debugging.command.debugProgram': ['Debug Programs…', 'Depurar programas…'],
  'debugging.command.debugAgain': ['Debug This Run from the Start', 'Depurar esta execução do início'],
  'debugging.command.nextTurn': ['Next Step of the Schedule', 'Próximo passo da intercalação'],
  'debugging.command.previousTurn': ['Previous Step of the Schedule', 'Passo anterior da intercalação'],
  'debugging.command.goToTick': ['Go to Tick…', 'Ir para o tick…'],
  'debugging.command.setSpeed': ['Set Speed…', 'Mudar a velocidade…'],
  'debugging.command.enterLine': ['Enter a Console Line…', 'Digitar uma linha no console…'],
  'debugging.command.saveDisks': ['Save Disks…', 'Salvar os discos…'],
  'debugging.command.stepByMachine': [
    'A Step Holds the Other CPUs: Let Them Execute',
    'O passo segura as outras CPUs: deixar que executem',
  ],
  'debugging.command.stepByCpu': [
    'A Step Executes Every CPU: Hold the Others',
    'O passo executa todas as CPUs: segurar as outras',
  ],

  'debugging.key.disks': [
    'One or two disk images or sources, or one job table. With one image, both disks start as copies of it. Without this key, the file that is open.',
    'Uma ou duas imagens de disco ou fontes, ou uma tabela de processos. Com uma só imagem, os dois discos começam como cópias dela. Sem esta chave, o arquivo que estiver aberto.',
  ],
  'debugging.key.exec': [
    'Console lines: "0 10" runs the program at address 10 of disk 0, "counter" the program of that name, and "@50 1 0" is due in tick 50. In place of the list, "ask" offers the programs on the disks.',
    'Linhas do console: "0 10" executa o programa do endereço 10 do disco 0, "counter" o programa com esse nome, e "@50 1 0" entra no tick 50. No lugar da lista, "ask" oferece os programas dos discos.',
  ],
  'debugging.key.stopOnEntry': [
    'Stop before the first instruction of a user process.',
    'Para antes da primeira instrução de um processo de usuário.',
  ],
  'debugging.key.speed': ['Ticks a second, or "max".', 'Ticks por segundo, ou "max".'],
  'debugging.key.saveTo': [
    'A folder in which to write disk0.disk and disk1.disk when the run ends.',
    'Uma pasta onde gravar disk0.disk e disk1.disk quando a execução terminar.',
  ],
  'debugging.key.cwd': ['The folder at which relative paths start.', 'A pasta de onde partem os caminhos relativos.'],

  'debugging.snippet.open': ['SOPA: The open image', 'SOPA: A imagem aberta'],
  'debugging.snippet.open.name': ['The open image', 'A imagem aberta'],
  'debugging.snippet.open.about': [
    'Offers the programs of the image that is open.',
    'Oferece os programas da imagem que estiver aberta.',
  ],
  'debugging.snippet.programs': ['SOPA: Programs of one image', 'SOPA: Programas de uma imagem'],
  'debugging.snippet.programs.name': ['My programs', 'Meus programas'],
  'debugging.snippet.programs.about': [
    'Starts the same programs each time, and stops before the first instruction.',
    'Inicia sempre os mesmos programas e para antes da primeira instrução.',
  ],
  'debugging.snippet.twoDisks': ['SOPA: Two disks', 'SOPA: Dois discos'],
  'debugging.snippet.twoDisks.name': ['Two disks', 'Dois discos'],
  'debugging.snippet.twoDisks.about': [
    'Gives each disk its own image, and saves both when the run ends.',
    'Dá a cada disco a sua imagem e salva os dois quando a execução termina.',
  ],

  'debugging.noImage': [
    'Open a disk image first: a *.disk or disk*.txt file, a *.sopa source, or a job table.',
    'Abra antes uma imagem de disco: um arquivo *.disk ou disk*.txt, um fonte *.sopa ou uma tabela de processos.',
  ],
  'debugging.noFile': [
    'A machine boots from a file. Save this image in a folder, then start it again.',
    'A máquina é ligada a partir de um arquivo. Salve esta imagem em uma pasta e inicie de novo.',
  ],
  'debugging.saveAs': ['Save As…', 'Salvar como…'],
  'debugging.noRun': [
    'No machine is running. Open a disk image and press F5.',
    'Nenhuma máquina está em execução. Abra uma imagem de disco e pressione F5.',
  ],
  'debugging.cannotBoot': [
    '{name} cannot boot. Line {line}: {text}',
    'Não é possível ligar a máquina com {name}. Linha {line}: {text}',
  ],
  'debugging.moreErrors': ['(More errors: {count}.)', '(Outros erros: {count}.)'],
  'debugging.cannotRun': [
    '{name} cannot run. Line {line}: {text}',
    'Não é possível executar {name}. Linha {line}: {text}',
  ],
  'debugging.goToLine': ['Go to Line {line}', 'Ir para a linha {line}'],
  'debugging.crashed': [
    'The simulator running "{name}" ended unexpectedly. Your images are untouched; what the run had written to its disks was not saved.',
    'O simulador que executava "{name}" terminou de forma inesperada. Suas imagens estão intactas; o que a execução gravou nos discos não foi salvo.',
  ],
  'debugging.rival': [
    'Two machines are on now: "{name}" was not turned off.',
    'Agora há duas máquinas ligadas: "{name}" não foi desligada.',
  ],
  'debugging.stopRival': ['Stop the Older One', 'Parar a mais antiga'],
  'debugging.ignoredBreakpoint': [
    'This machine was started with Run, which ignores breakpoints.',
    'Esta máquina foi ligada com Executar, que ignora pontos de parada.',
  ],
  'debugging.startAgain': ['Start Again', 'Iniciar de novo'],

  'debugging.offer.question': ['Which programs should the machine start?', 'Quais programas a máquina deve iniciar?'],
  'debugging.offer.afterSetup': [
    'Which programs should start after "setup" has run?',
    'Quais programas devem iniciar depois que "setup" terminar?',
  ],
  'debugging.offer.all': ['All {count} programs', 'Todos os {count} programas'],
  'debugging.offer.several': ['Some of them…', 'Alguns deles…'],
  'debugging.offer.typed': ['Type the lines…', 'Digitar as linhas…'],
  'debugging.offer.typedAbout': [
    'to start a program twice, or later',
    'para iniciar um programa duas vezes, ou mais tarde',
  ],
  'debugging.offer.typedPrompt': [
    'A disk and a program each, with commas between. "@50" before one delays it to tick 50.',
    'Um disco e um programa em cada, separadas por vírgulas. "@50" antes de uma a adia para o tick 50.',
  ],
  'debugging.offer.none': ['None yet', 'Nenhum por enquanto'],
  'debugging.offer.noneAbout': [
    'start them later, from the Debug Console',
    'inicie-os depois, pelo Console de Depuração',
  ],

  'debugging.tick.title': ['Go to Tick', 'Ir para o tick'],
  'debugging.tick.name': ['A tick', 'Um tick'],
  'debugging.tick.prompt': [
    'The machine stops just before this tick, which may be earlier or later.',
    'A máquina para logo antes deste tick, que pode ser anterior ou posterior.',
  ],
  'debugging.tick.promptForward': [
    'The machine stops just before this tick. This run cannot go back.',
    'A máquina para logo antes deste tick. Esta execução não pode voltar.',
  ],
  'debugging.speed.title': ['Speed of the Machine', 'Velocidade da máquina'],
  'debugging.speed.current': ['now', 'atual'],
  'debugging.speed.one': ['1 tick/s', '1 tick/s'],
  'debugging.speed.many': ['{speed} ticks/s', '{speed} ticks/s'],
  'debugging.speed.max': ['Full speed', 'Velocidade máxima'],
  'debugging.line.title': ['Console of the Machine', 'Console da máquina'],
  'debugging.line.prompt': [
    'DISK ADDRESS starts a program, "input WORD" gives a word to GET, and "kill PID" ends a process.',
    'DISCO ENDEREÇO inicia um programa, "input PALAVRA" entrega uma palavra a GET, e "kill PID" termina um processo.',
  ],

  'debugging.save.title': ['Folder for disk0.disk and disk1.disk', 'Pasta para disk0.disk e disk1.disk'],
  'debugging.save.here': ['Save Here', 'Salvar aqui'],
  'debugging.save.question': ['Replace {names}?', 'Substituir {names}?'],
  'debugging.save.isThere': ['What is there now will be lost.', 'O conteúdo atual será perdido.'],
  'debugging.save.isSource': [
    'This run booted from there. Words that it has changed will be written over your image.',
    'Esta execução partiu dali. As palavras que ela alterou serão gravadas sobre a sua imagem.',
  ],
  'debugging.save.replace': ['Replace', 'Substituir'],
  'debugging.save.done': ['Saved {names} in {folder}.', '{names} salvos em {folder}.'],
  'debugging.save.open': ['Open', 'Abrir'],

  'debugging.status.tickName': ['SOPA Tick', 'Tick do SOPA'],
  'debugging.status.speedName': ['SOPA Speed', 'Velocidade do SOPA'],
  'debugging.status.tick': ['Tick {tick}', 'Tick {tick}'],
  'debugging.status.past': ['Tick {tick} of {horizon}', 'Tick {tick} de {horizon}'],
  'debugging.status.empty': ['Tick {tick}: no program yet', 'Tick {tick}: ainda sem programa'],
  'debugging.status.finished': ['Tick {tick}: finished', 'Tick {tick}: terminou'],
  'debugging.status.input': ['Tick {tick}: waiting for input', 'Tick {tick}: esperando entrada'],
  'debugging.status.deadlock': ['Tick {tick}: deadlock', 'Tick {tick}: deadlock'],
} as const satisfies Texts;
