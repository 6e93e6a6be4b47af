import type { Texts } from '../texts';

export const running = {
  'session.launched': ['This adapter has already had its launch.', 'Este adaptador já iniciou a sua execução.'],
  'session.notLaunched': ['The machine has not been launched.', 'A máquina não foi ligada.'],
  'session.notConfigured': ['The machine waits for configurationDone.', 'A máquina espera o configurationDone.'],
  'session.ended': ['The run has ended.', 'A execução terminou.'],
  'session.noThread': [
    'There is no thread {thread}: thread 1 is CPU 0.',
    'Não existe a thread {thread}: a thread 1 é a CPU 0.',
  ],
  'session.badArgument': ['The request has a wrong or missing {name}.', 'O pedido tem {name} errado ou em falta.'],
  'session.unknownRequest': ['SOPA has no request {name}.', 'O SOPA não tem o pedido {name}.'],
  'session.internal': ['A fault in SOPA itself: {cause}', 'Uma falha no próprio SOPA: {cause}'],
  'session.saved': ['Saved the disks: {files}', 'Discos gravados: {files}'],
  'session.free': [
    'The "free" engine is not reproducible, so it cannot go back. Use "lockstep".',
    'O motor "free" não é reproduzível, por isso não volta no tempo. Use "lockstep".',
  ],
  'session.noDebug': [
    'A run without debugging keeps no history. Start it with F5 to go back.',
    'Uma execução sem depuração não guarda histórico. Inicie-a com F5 para voltar no tempo.',
  ],
  'session.noDisks': ['A job table has no disks to save.', 'Uma tabela de processos não tem discos para gravar.'],
  'session.noMilestones': [
    'This run has neither a schedule nor a job table, and so no steps or decisions to go to.',
    'Esta execução não tem escalonamento dado nem tabela de processos, e portanto nem passos nem decisões.',
  ],
  'source.edited': [
    '{name} was edited. The machine keeps the words that it booted with, and breakpoints stay on them; restart to load the new ones.',
    '{name} foi editado. A máquina mantém as palavras com que ligou, e os pontos de parada ficam nelas; reinicie para carregar as novas.',
  ],
  'output.leftOut': [
    '… {count} lines came too fast and were left out; a lower speed shows them all.',
    '… {count} linhas vieram rápido demais e foram omitidas; uma velocidade menor mostra todas.',
  ],
  'debug.tick': ['tick {time}', 'tick {time}'],
  'debug.time': ['time {time}', 'instante {time}'],
  'debug.traceFull': [
    'The trace is full: the timeline ends at {moment}. The machine, its console and its history go on.',
    'O trace está cheio: o diagrama de tempo acaba no {moment}. A máquina, o console e o histórico continuam.',
  ],
  'debug.branched': [
    'The old future, up to {moment}, was dropped.',
    'O futuro antigo, até o {moment}, foi descartado.',
  ],

  'breakpoint.noDebug': [
    'This run is without debugging, and passes every breakpoint. Start it with F5 to stop here.',
    'Esta execução é sem depuração, e passa por todo ponto de parada. Inicie-a com F5 para parar aqui.',
  ],
  'breakpoint.noWord': ['There is no word on or after this line.', 'Não há palavra nesta linha nem depois dela.'],
  'breakpoint.onData': [
    'This word looks like data, and a breakpoint stops only where a word is executed. To see it change, use Break on Value Change in the Variables view.',
    'Esta palavra parece um dado, e um ponto de parada só age onde uma palavra é executada. Para vê-la mudar, use Interromper na Alteração de Valor, em Variáveis.',
  ],
  'breakpoint.newWord': [
    'This word was written after the machine booted. Restart to load it.',
    'Esta palavra foi escrita depois de a máquina ligar. Reinicie para carregá-la.',
  ],
  'breakpoint.notBooted': [
    'This file is on neither disk of the running machine.',
    'Este arquivo não está em nenhum disco da máquina em execução.',
  ],
  'breakpoint.noEvent': [
    'There is no kernel event {name}. Give a number, as in INT 36, or one of: {names}.',
    'Não existe o evento {name} no kernel. Dê um número, como em INT 36, ou um destes: {names}.',
  ],
  'breakpoint.badHitCount': [
    '{text} is no hit count. Write 5 (the fifth hit), >= 5 (from then on) or % 5 (every fifth).',
    '{text} não é uma contagem. Escreva 5 (a quinta vez), >= 5 (dela em diante) ou % 5 (a cada cinco).',
  ],
  'breakpoint.filter': [
    'Stop on the word at fault, before the kernel ends the process.',
    'Para na palavra culpada, antes de o kernel terminar o processo.',
  ],
  'breakpoint.noFault': ['This CPU is not at a fault.', 'Esta CPU não está diante de uma falha.'],
  'breakpoint.idleRegister': [
    'This CPU is idle. A watchpoint follows the register of a process, such as P1.R0.',
    'Esta CPU está ociosa. Um ponto de observação segue o registrador de um processo, como P1.R0.',
  ],
  'breakpoint.onlyChanges': [
    'A watchpoint stops when a word changes, not when it is read.',
    'Um ponto de observação para quando a palavra muda, não quando é lida.',
  ],
  'breakpoint.notMemory': ['Only a word in memory can be executed.', 'Só uma palavra da memória pode ser executada.'],

  'reason.exception': ['Fault', 'Falha'],
  'reason.data breakpoint': ['Watchpoint', 'Valor mudou'],
  'reason.function breakpoint': ['Kernel event', 'Evento do kernel'],
  'reason.breakpoint': ['Breakpoint', 'Ponto de parada'],
  'reason.instruction breakpoint': ['Instruction breakpoint', 'Parada em instrução'],
  'reason.deadlock': ['Deadlock', 'Deadlock'],
  'reason.entry': ['Start', 'Início'],
  'reason.step': ['Step', 'Passo'],
  'reason.goto': ['Chosen tick', 'Tick escolhido'],
  'reason.pause': ['Paused', 'Em pausa'],

  'stop.fault': ['P{pid} is about to be ended: {cause}.', 'P{pid} está prestes a ser terminado: {cause}.'],
  'stop.trap': [
    'P{pid} is about to raise {name} (interrupt {number}).',
    'P{pid} está prestes a gerar {name} (interrupção {number}).',
  ],
  'stop.interrupt': [
    'CPU {cpu} has served {name} (interrupt {number}).',
    'A CPU {cpu} atendeu {name} (interrupção {number}).',
  ],
  'stop.switch': ['CPU {cpu} has switched to P{pid}.', 'A CPU {cpu} trocou para P{pid}.'],
  'stop.watch': ['{name} changed from {before} to {after}.', '{name} mudou de {before} para {after}.'],
  'stop.badCondition': ["The breakpoint's condition failed. {cause}", 'A condição do ponto de parada falhou. {cause}'],
  'stop.start': ['This is the start of the run.', 'Este é o início da execução.'],
  'stop.lastTick': ['The clock can count no further.', 'O relógio não consegue contar mais.'],
  'stop.beforeTick': ['The run does not last until tick {tick}.', 'A execução não dura até o tick {tick}.'],
  'stop.cannotFinish': ['The step cannot finish.', 'O passo não pode terminar.'],
  'stop.noWork': [
    'CPU {cpu} got no work in {ticks} ticks, so the step was given up. Step a busy CPU, or start another program.',
    'A CPU {cpu} não recebeu trabalho em {ticks} ticks, e o passo foi abandonado. Avance uma CPU ocupada, ou inicie outro programa.',
  ],
  'stop.tooLong': [
    'P{pid} did not finish the step in {ticks} ticks, so it was given up: the process may loop or wait for ever.',
    'P{pid} não terminou o passo em {ticks} ticks, e ele foi abandonado: o processo pode estar num laço ou numa espera sem fim.',
  ],

  'stop.also': ['CPU {cpu} stopped too ({reason}).', 'A CPU {cpu} também parou ({reason}).'],

  'writer.process': ['P{pid} did it with {word}, {place}.', 'Foi P{pid}, com {word}, {place}.'],
  'writer.call': ['It was done for P{pid} by its {word}, {place}.', 'Foi feito para P{pid} pelo seu {word}, {place}.'],
  'writer.line': ['on line {line} of {name}', 'na linha {line} de {name}'],
  'writer.load': ['That is part of loading P{pid}.', 'Isso faz parte da carga de P{pid}.'],
  'writer.kernel': ['The kernel did it.', 'Foi o kernel.'],
  'writer.user': ['You set it in the debugger.', 'Você o alterou no depurador.'],

  'rest.unstarted': [
    'Nothing to do yet. Type a line to run a program:',
    'Nada a fazer ainda. Digite a linha de um programa:',
  ],
  'rest.done': ['Finished. The machine is still on; try help.', 'Fim. A máquina segue ligada; digite ajuda.'],
  'rest.input': [
    'Waiting for input: {processes}. Type a number here.',
    'À espera de entrada: {processes}. Digite um número.',
  ],
  'rest.table': ['Every job is complete at time {time}.', 'Todos os processos estão concluídos no instante {time}.'],
  'rest.deadlock': [
    'Step back to see why, or type kill {pid} and go on.',
    'Volte para ver por quê, ou digite kill {pid} e prossiga.',
  ],

  'turn.title': ['Step {step} of {steps}', 'Passo {step} de {steps}'],
  'turn.begins': ['{title}: the turn of {process}.', '{title}: a vez de {process}.'],
  'turn.over': ['End of the schedule', 'Fim do escalonamento'],
  'turn.overAbout': ['That was the last step of the schedule.', 'Esse foi o último passo do escalonamento.'],
  'turn.noMore': [
    'The schedule has no more steps. Continue leaves the rest to the policy.',
    'O escalonamento não tem mais passos. Continuar deixa o resto com a política.',
  ],
  'decision.title': ['Time {time}', 'Instante {time}'],

  'news.back': ['Went back to tick {tick}', 'Voltou ao tick {tick}'],
  'news.waitingMemory': ['P{pid} waits for a partition', 'P{pid} espera uma partição'],
  'news.loaded': ['P{pid} was loaded', 'P{pid} foi carregado'],
  'news.unblocked': ['P{pid} became ready', 'P{pid} voltou à fila de aptos'],
  'news.sliceEnded': ["P{pid}'s slice ended", 'P{pid} esgotou a fatia de tempo'],
  'news.preempted': ['P{pid} was preempted', 'P{pid} sofreu preempção'],
  'news.called': ['P{pid} called {name}', 'P{pid} chamou {name}'],
  'news.calledOn': ['P{pid} called {name} on {what}', 'P{pid} chamou {name} em {what}'],
  'news.blocked': ['P{pid} blocked on {what}', 'P{pid} bloqueou em {what}'],
  'news.ended': ['P{pid} ended ({end})', 'P{pid} terminou ({end})'],
  'news.ran': ['CPU {cpu} ran P{pid}', 'CPU {cpu} executou P{pid}'],
  'news.runs': ['CPU {cpu} now runs P{pid}', 'CPU {cpu} agora executa P{pid}'],
  'news.idle': ['CPU {cpu} is now idle', 'CPU {cpu} agora está ociosa'],
} as const satisfies Texts;
