import type { Arc, Problem, Rule } from '$lib/network/network';
import type { ReachStep } from '$lib/solver/reach-steps';
import type { Step } from '$lib/solver/steps';
import type { Tree } from '$lib/timeline/tree';
import type { Progress } from './working/progress';

/** What a run knows from the outset. */
export interface Solving {
  problem: Problem;
  rule: Rule;
  estimates: ArrayLike<number>;
  rungs: Float64Array;
}

/** What the method knows after a step. */
export interface State {
  step?: Step | ReachStep;
  /** How many estimates have been made, and how many have had their arcs admitted. */
  made: number;
  tried: number;
  reached: number[];
  /** The arcs by which they were reached. */
  innerArcs: Arc[];
  /** How many of the reached vertices this iteration has added. */
  gained?: number;
  /** The arcs that steps 1° or 5° have put forward since the last tree, and those that give this step's value. */
  proposed: Arc[];
  chosen: Arc[];
  /** At the step that admits them, the arcs that the iteration before lacked. */
  fresh?: Arc[];
  /** The branch that has just grown or stopped. */
  branch?: number[];
  tree?: Tree;
  /** All that has been found, for a network that is small enough to solve by hand. */
  progress?: Progress;
  /** At the last step: the cut that proves the answer, and the routes on show, the main one first. */
  proof?: { cut: number[]; routes: number[][] };
}
