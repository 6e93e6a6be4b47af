import type { Texts } from '../texts';

export const image = {
  'image.notText': [
    'This file is not text. Save the image as plain text, with one word on each line.',
    'Este arquivo não é texto. Salve a imagem como texto simples, com uma palavra em cada linha.',
  ],
  'image.tooBig': [
    'This file is over 1 MiB, too big for an image of 1024 words. Check that it is the right file.',
    'Este arquivo tem mais de 1 MiB, grande demais para uma imagem de 1024 palavras. Confira se é o arquivo certo.',
  ],
  'image.tooManyWords': [
    'A disk holds 1024 words, and this is the 1025th. Remove words, or move a file to the other disk.',
    'Um disco tem 1024 palavras, e esta é a 1025ª. Remova palavras ou passe um arquivo para o outro disco.',
  ],
  'image.outOfRange': [
    '{number} does not fit in a byte (0 to 255), so its low 8 bits are used: {value}.',
    '{number} não cabe em um byte (0 a 255), então valem seus 8 bits mais baixos: {value}.',
  ],
  'image.notComment': [
    'This line is four bytes, so it is a word and not a comment. Start a comment with //, or write {marker} as {byte}.',
    'Esta linha tem quatro bytes, então é uma palavra e não um comentário. Comece um comentário com //, ou escreva {marker} como {byte}.',
  ],
  'image.loneNumber': [
    "A number alone is read as a whole word, but the course's loader needs four bytes. Write {bytes}.",
    'Um número sozinho é lido como uma palavra inteira, mas o carregador da disciplina exige quatro bytes. Escreva {bytes}.',
  ],
  'image.lettersTogether': [
    "Each letter is a byte, and the course's loader needs spaces between them. Write {word}.",
    'Cada letra é um byte, e o carregador da disciplina exige espaços entre eles. Escreva {word}.',
  ],
  'image.misspelt': [
    'A word is four bytes with only spaces between them, and a register is just its number. Write {word}.',
    'Uma palavra tem quatro bytes separados só por espaços, e um registrador é só o seu número. Escreva {word}.',
  ],
  'image.textAfterWord': [
    'There is text after the word. Start a comment with //.',
    'Há texto depois da palavra. Comece um comentário com //.',
  ],
  'image.title': [
    'This line is not a word of four bytes. If it is a title or a remark, start it with //.',
    'Esta linha não é uma palavra de quatro bytes. Se for um título ou uma observação, comece-a com //.',
  ],
  'image.numberTooBig': [
    '{token} does not fit in a word of 32 bits. Write four bytes, each from 0 to 255.',
    '{token} não cabe em uma palavra de 32 bits. Escreva quatro bytes, cada um de 0 a 255.',
  ],
  'image.notDecimal': [
    '{token} is not a whole decimal number. Write a byte as a number from 0 to 255.',
    '{token} não é um número decimal inteiro. Escreva um byte como um número de 0 a 255.',
  ],
  'image.notByte': [
    '{token} is not a byte. Write one character or a number from 0 to 255, with spaces between bytes.',
    '{token} não é um byte. Escreva um só caractere ou um número de 0 a 255, com espaços entre os bytes.',
  ],
  'image.badCharacter': [
    'The character {token} ({code}) cannot be a byte. Write a number from 0 to 255 in its place.',
    'O caractere {token} ({code}) não pode ser um byte. Escreva um número de 0 a 255 em seu lugar.',
  ],
  'image.wrongCount': [
    'A word is four bytes, and this line has {count}. Add or remove bytes, or start a comment with //.',
    'Uma palavra tem quatro bytes, e esta linha tem {count}. Acrescente ou remova bytes, ou comece um comentário com //.',
  ],
  'image.oneOrTwo': [
    'The machine has two disks: give one image or two, not {count}.',
    'A máquina tem dois discos: informe uma ou duas imagens, não {count}.',
  ],
  'image.overSource': [
    'Saving the disks in {folder} would write over {name}, the image that the run started from. Choose another folder.',
    'Salvar os discos em {folder} sobrescreveria {name}, a imagem de que a execução partiu. Escolha outra pasta.',
  ],

  'fix.changeTo': ['Change to {text}', 'Trocar por {text}'],
  'fix.comment': ['Make it a comment', 'Transformar em comentário'],
} as const satisfies Texts;
