import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { routeText } from '$lib/network/wording';
import { paint, type Picture } from '$lib/replay/picture';
import type { Mistake } from './mistakes';
import { holds, same, type Task } from './task';

/** The learner's work on one task: the answer being put together, and how its marking went. */
export class Attempt {
  readonly task: Task;
  readonly problem: Problem;
  readonly mistakes: Mistake[] = [];
  arcs = $state.raw<Arc[]>([]);
  routes = $state.raw<number[][]>([]);
  vertices = $state.raw<number[]>([]);
  typed = $state('');
  /** The route being clicked out, or the tail of an arc whose head is still to be picked. */
  draft = $state.raw<number[]>([]);
  feedback = $state('');
  hinted = $state(false);
  outcome = $state<'right' | 'shown'>();

  constructor(task: Task, problem: Problem) {
    this.task = task;
    this.problem = problem;
    if (task.input === 'routes') this.draft = [problem.from];
  }

  /** A two-way line in the graph stands for both its arcs, and both are wide enough or neither. */
  pickArc(arc: Arc, twoWay = false): void {
    const { input, kind } = this.task;
    const reverse: Arc = [arc[1], arc[0]];
    if (twoWay && kind === 'threshold' && holds(this.arcs, reverse) === holds(this.arcs, arc))
      this.pickArc(reverse);
    const { network } = this.problem;
    this.feedback = '';
    if (input === 'vertices') return this.pickVertex(arc[1]);
    if (input === 'number') return void (this.typed = `${capacityOf(network, ...arc)}`);
    if (input === 'routes') {
      const tip = this.draft[this.draft.length - 1];
      if (arc[0] === tip) this.pickVertex(arc[1]);
      else
        this.feedback = `Your branch ends at ${network.labels[tip]}, so its next arc is in that row.`;
    } else if (!capacityOf(network, ...arc)) {
      this.feedback = `There is no arc ${routeText(network, arc)}.`;
    } else if (holds(this.arcs, arc)) {
      this.arcs = this.arcs.filter((other) => !same(other, arc));
    } else {
      // A row has one candidate, so a second pick in it is a change of mind.
      const kept = this.arcs.filter(([tail]) => kind !== 'candidates' || tail !== arc[0]);
      this.arcs = input === 'arc' ? [arc] : [...kept, arc];
    }
  }

  pickVertex(vertex: number): void {
    const { input, row } = this.task;
    const tip = this.draft.at(-1);
    this.feedback = '';
    if (input === 'vertices') {
      const others = this.vertices.filter((other) => other !== vertex);
      this.vertices = others.length < this.vertices.length ? others : [...others, vertex];
    } else if (input === 'routes') {
      if (vertex !== tip) this.draft = [...this.draft, vertex];
      if (vertex === this.problem.to) this.endRoute();
    } else if (input !== 'number') {
      const tail = row ?? tip;
      this.draft = tail === undefined ? [vertex] : [];
      if (tail !== undefined && tail !== vertex) this.pickArc([tail, vertex]);
    }
  }

  endRoute(): void {
    if (this.draft.length < 2) return;
    if (!holds(this.routes, this.draft)) this.routes = [...this.routes, this.draft];
    this.draft = [this.problem.from];
  }

  removeRoute(route: number[]): void {
    this.routes = this.routes.filter((other) => other !== route);
    this.feedback = '';
  }

  /** With `none`, the answer is that there is nothing to pick. */
  check(none = false): void {
    this.endRoute();
    if (none) this.arcs = [];
    const { arcs, routes, vertices } = this;
    const number = Number(this.typed.replace(',', '.'));
    if (!none && !(arcs.length || routes.length || vertices.length || number > 0)) {
      this.feedback =
        this.task.input === 'number'
          ? 'Type a positive number first.'
          : 'Pick your answer on the matrix or the graph first.';
      return;
    }
    const fault = this.task.mark({ arcs, routes, vertices, number });
    this.feedback = fault?.message ?? '';
    if (!fault) this.outcome = 'right';
    else if (this.mistakes.push(fault.mistake) > 1) this.hinted = true;
  }

  /** Lays the answer so far over a frame's picture. */
  over(picture: Picture): Picture {
    const own = paint(
      this.problem.network,
      ['picked', [...this.arcs, ...this.routes.flatMap(arcsAlong)]],
      ['live', arcsAlong(this.draft)]
    );
    const tip = this.draft.at(-1);
    // The estimate's own arc is still marked when G_t is asked for, and would look already picked.
    const isThreshold = this.task.kind === 'threshold';
    return {
      ...picture,
      // eslint-disable-next-line svelte/prefer-svelte-reactivity -- a picture is never changed
      arcs: new Map([...(isThreshold ? [] : picture.arcs), ...own]),
      notes: isThreshold ? [] : picture.notes,
      // There must be arcs in the graph to pick from.
      plain: isThreshold ? 'all' : picture.plain,
      focus: this.arcs.at(-1) ?? (isThreshold ? undefined : picture.focus),
      // eslint-disable-next-line svelte/prefer-svelte-reactivity -- a picture is never changed
      reached: new Set([...(picture.reached ?? []), ...this.vertices]),
      row: this.task.row ?? tip,
      tip: tip ?? this.task.row
    };
  }
}
