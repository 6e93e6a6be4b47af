import type { Texts } from '../texts';

export const debugging = {
  'debugging.untrusted': [
    'Disk images can be edited and checked. Running one needs a trusted workspace.',
    'Imagens de disco podem ser editadas e verificadas. Executá-las exige um espaço de trabalho confiável.',
  ],
  'debugging.virtual': [
    'Disk images can be edited and checked. Running one needs it in a folder on a disk.',
    'Imagens de disco podem ser editadas e verificadas. Para executar uma, ela precisa estar em uma pasta do computador.',
  ],
  'debugging.command.runProgram': ['Run Programs…', 'Executar programas…'],
  'debugging.command.debugProgram': ['Debug Programs…', 'Depurar programas…'],
} as const satisfies Texts;
