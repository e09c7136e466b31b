import type { Arc, Rule } from '../network/network.js';

/** The place of a step among the method's steps 1°–6°. */
export type Stage = 1 | 2 | 3 | 4 | 5 | 6;

/** `seen` occurs only in a shortened tree: every way on leads to a vertex already reached. */
export type StopReason = 'dead-end' | 'cycle' | 'target' | 'seen';

export interface TraceOptions {
  rule?: Rule;
}

/** One event of a run, as plain JSON data. `iteration` is t, counted from 1. */
export type Step = { stage: Stage; iteration: number } & (
  | { kind: 'maximum'; side: 'row' | 'column'; value: number; arcs: Arc[] }
  /** `arcs` are those that set the value. Only the first estimate has `maxima`. */
  | { kind: 'estimate'; value: number; arcs: Arc[]; maxima?: { row: number; column: number } }
  | { kind: 'threshold'; arcs: Arc[] }
  /** The whole tree has more than `limit` branches, so this one reaches each vertex once. */
  | { kind: 'shorten'; limit: number }
  /** `choices` is every vertex that the branch could have taken in place of its last. */
  | { kind: 'expand'; route: number[]; choices: number[] }
  /** `blocked` holds the vertices that the last row offers but the branch may not take. */
  | { kind: 'stop'; route: number[]; reason: StopReason; blocked: number[] }
  | { kind: 'reached'; vertices: number[] }
  /** `value` is 0 when no arc leaves I_t from this row. */
  | { kind: 'candidate'; row: number; value: number; arcs: Arc[] }
  | {
      kind: 'found';
      capacity: number;
      routes: { vertices: number[]; criticalArcs: Arc[] }[];
      moreRoutes: boolean;
      cut: number[];
    }
  | { kind: 'no-route'; cut: number[] }
);

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;
