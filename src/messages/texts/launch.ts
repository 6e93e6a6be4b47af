import type { Texts } from '../texts';

export const launch = {
  'launch.stepping': [
    'During a step, "cpu" holds the other CPUs and "machine" lets them execute too.',
    'Durante um passo, "cpu" segura as outras CPUs e "machine" deixa que também executem.',
  ],
  'launch.badDisks': [
    '"disks" must name one or two files, as in ["first.disk"]; it names {count}.',
    '"disks" deve indicar um ou dois arquivos, como em ["first.disk"]; indica {count}.',
  ],
  'launch.badList': [
    '"disks" must be a list of paths, as in ["first.disk"]; it is {value}.',
    '"disks" deve ser uma lista de caminhos, como em ["first.disk"]; é {value}.',
  ],
  'launch.badSpeed': [
    '"speed" must be a number of ticks a second, above 0, or "max"; it is {value}.',
    '"speed" deve ser um número de ticks por segundo, acima de 0, ou "max"; é {value}.',
  ],
  'launch.badSwitch': ['{key} must be true or false; it is {value}.', '{key} deve ser true ou false; é {value}.'],
  'launch.badFolder': [
    '{key} must be the path of a folder; it is {value}.',
    '{key} deve ser o caminho de uma pasta; é {value}.',
  ],
  'launch.misspelt': [
    'The launch configuration has the key {key}. Did you mean {meant}?',
    'A configuração de execução tem a chave {key}. Você quis dizer {meant}?',
  ],
} as const satisfies Texts;
