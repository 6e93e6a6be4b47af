// Holds watchers against every path of a graph. Their leads are no part of its states, since a lead may fall for ever.
import type { Bottoms } from './bottoms';
import { Did, eachComponent, Graph } from './graph';
import { courseOf, replay } from './replay';
import type { Search } from './search';
import { Action } from './stage';
import { Meter, Rows } from './tables';
import { leadingTo, tidy } from './tidy';
import type { Course } from './verification';
import { breachIn, leadAfter, type Watcher } from './watchers';

/** In a table, the lead of a watcher that nothing can break any more. */
const SAFE = -(2 ** 31);
/** For a wish, a lower lead counts as this one. That can only make it harder to keep. */
const LOWEST_LEAD = -256;

enum Visit {
  State,
  Lead,
  Parent,
  Edge,
  Columns,
}

/** A schedule that breaks a watcher. A state is visited again only with a higher lead, so this always ends. */
export function* breachOf(search: Search, watcher: Watcher): Generator<void, Course | undefined> {
  const { graph } = search;
  const meter = new Meter();
  const visits = new Rows(Visit.Columns, meter);
  const highest = new Int32Array(graph.states.count).fill(SAFE);
  const visit = (...row: [state: number, lead: number, parent: number, edge: number]): void => {
    const [state, lead] = row;
    if (lead <= highest[state]) return;
    highest[state] = lead;
    const at = visits.add();
    row.forEach((value, column) => visits.set(at, column, value));
  };

  const firstLead = leadAfter(watcher, 0, setupWords(search));
  if (firstLead === Infinity) return courseOf(search.world, []);
  visit(0, firstLead, 0, 0);
  for (let at = 0; at < visits.count && search.hasRoomFor(meter); at++) {
    const state = visits.get(at, Visit.State);
    for (let edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
      const lead = leadAfter(watcher, visits.get(at, Visit.Lead), wordsOn(search, state, edge));
      if (lead === Infinity) {
        const edges = [edge];
        for (let back = at; back > 0; back = visits.get(back, Visit.Parent)) edges.push(visits.get(back, Visit.Edge));
        return trimmed(search, watcher, graph.movesOf(edges.reverse()));
      }
      visit(graph.target(edge), lead, at, edge);
    }
    yield;
  }
  return undefined;
}

/** The indexes of the outcomes that some schedule comes to, or for ever stays in, with none of the watchers broken. */
export function* keepersOf(bottoms: Bottoms, watchers: readonly Watcher[]): Generator<void, Set<number>> {
  const { search, owners, all } = bottoms;
  const { graph } = search;
  if (watchers.length === 0) return new Set(all.keys());
  // A state of the product is a state of the graph, then the leads.
  const product = new Graph();
  const pair = new Int32Array(1 + watchers.length);
  const enter = (state: number, words: readonly number[]): number | undefined => {
    const leads = watchers.map((watcher, at) =>
      leadAfter(watcher, pair[at + 1] === SAFE ? -Infinity : pair[at + 1], words),
    );
    if (leads.includes(Infinity)) return undefined;
    const kept = leads.map((lead) => (lead === -Infinity ? SAFE : Math.max(lead, LOWEST_LEAD)));
    return product.states.add(Int32Array.of(state, ...kept));
  };

  const keepers = new Set<number>();
  if (enter(0, setupWords(search)) === undefined) return keepers;
  while (product.expanded < product.states.count && search.hasRoomFor(product.meter)) {
    product.states.read(product.expanded, pair);
    for (let edge = graph.firstEdge(pair[0]); edge < graph.endEdge(pair[0]); edge++) {
      const target = enter(graph.target(edge), wordsOn(search, pair[0], edge));
      if (target !== undefined) product.addEdge(target, 0, 0, 0);
    }
    product.endState(false);
    yield;
  }
  yield* eachComponent(product, function* (states) {
    const [first] = states;
    product.states.read(first, pair);
    const index = owners[pair[0]] - 1;
    if (index < 0) return;
    let loops = states.length > 1;
    for (let edge = product.firstEdge(first); edge < product.endEdge(first); edge++)
      loops ||= product.target(edge) === first;
    if (loops || all[index].stop !== 'endless') keepers.add(index);
    yield;
  });
  return keepers;
}

function setupWords({ world }: Search): number[] {
  return world.start.prints.map(({ word }) => word);
}

function wordsOn({ graph, world, width }: Search, state: number, edge: number): number[] {
  if ((graph.did(edge) & Did.Print) === 0) return [];
  const words = new Int32Array(width);
  graph.states.read(state, words);
  return replay(world, graph.movesOf([edge]), words).flatMap(({ action, first }) =>
    action === Action.Print ? first : [],
  );
}

/** Leaves out all that the print which breaks the watcher can do without. */
function trimmed(search: Search, watcher: Watcher, moves: readonly number[]): Course {
  const { world } = search;
  const steps = replay(world, moves);
  const prints = steps.filter(({ action }) => action === Action.Print);
  const setup = setupWords(search);
  const last = prints[breachIn(watcher, [...setup, ...prints.map(({ first }) => first)]) - setup.length];
  const setting = { semaphores: world.start.semaphores, isOrdered: (word: number) => watcher.weights.has(word) };
  return courseOf(world, tidy(leadingTo(last, steps, setting), setting));
}
