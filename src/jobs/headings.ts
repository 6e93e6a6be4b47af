// What a column is for, by the headings that books and teachers give it.
import { closest, distance } from 'fastest-levenshtein';

export const FIELDS = ['name', 'arrival', 'burst', 'priority'] as const;
export type Field = (typeof FIELDS)[number];

/** Each is matched against a heading's letters alone, in lower case and without accents. */
const PATTERNS: Record<Field, RegExp> = {
  name: /^(nomed[oa])?(process(es|os?)?|jobs?|tasks?|tarefas?|threads?)(id|name|no|number)?$/,
  arrival: /^((timeof)?arrivals?(times?)?|at|((tempo|instante|hora|momento)(d[eao])?)?(chegada|ingresso))$/,
  burst:
    /^((cpu)?bursts?(times?)?|bt|service(time)?|duration|(cpu|run|running|execution|processing)time|duracao|(tempo(d[eao])?)?(execucao|servico|processamento)|(tempo|surto|rajada)(d[ea])?cpu|(tempode)?(surto|rajada|burst))$/,
  priority: /^(priority|prioridade|prio)$/,
};
/** These name the jobs only in a table that has no better column for it. */
const VAGUE_NAME = /^(name|nome|pid|id)$/;
const UNIT = /[\s_/]((in|em)[\s_])?(m?s|m?secs?|seg|min|u\.?t\.?|ticks|(mill?i)?(seconds|segundos)|units|unidades)\.?$/;
const USUAL = ['process', 'arrival', 'arrivaltime', 'chegada', 'ingresso', 'priority', 'prioridade'];

function lettersOf(heading: string): string {
  const bare = heading
    .slice(0, 80)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[([].*[)\]]|[*`]/g, '');
  return bare
    .trim()
    .replace(UNIT, '')
    .replace(/[^\p{L}\d]/gu, '');
}

export function fieldOf(heading: string): Field | undefined {
  const letters = lettersOf(heading);
  return FIELDS.find((field) => PATTERNS[field].test(letters));
}

/** The field of each of a table's headings. */
export function fieldsOf(headings: readonly string[]): (Field | undefined)[] {
  const fields = headings.map(fieldOf);
  const vague = headings.findIndex((heading) => VAGUE_NAME.test(lettersOf(heading)));
  return vague < 0 || fields.includes('name') ? fields : fields.with(vague, 'name');
}

/** The usual heading that an unknown one may be a slip for. */
export function meantBy(heading: string): string | undefined {
  const letters = lettersOf(heading);
  const nearest = closest(letters, USUAL);
  return distance(letters, nearest) <= 2 ? nearest.replace('time', ' time') : undefined;
}
