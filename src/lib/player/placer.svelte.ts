import { placeAmongNeighbours } from '$lib/layout/among-neighbours';
import { pairsOf } from '$lib/layout/pairs';
import { ringOf, suitsRing } from '$lib/layout/ring';
import type { Jobs } from '$lib/layout/worker';
import JobWorker from '$lib/layout/worker?worker';
import { withMatrixAsBlob } from '$lib/network/matrix-blobs';
import type { Network } from '$lib/network/network';
import type { FullPlacement, Placement } from '$lib/network/placement';
import { JobRunner } from '$lib/ui/jobs/runner.svelte';
import { untrack } from 'svelte';

const laidOut = new WeakMap<Network, FullPlacement>();

/** Finds a network's vertices their places: those it was given, a ring, or else Graphviz's, in a worker. */
export class Placer {
  readonly runner = new JobRunner<Jobs>(JobWorker, withMatrixAsBlob);
  /** Nothing until the worker is done. */
  readonly placement: FullPlacement | undefined;
  readonly #network: Network;
  #finished = $state(0);

  constructor(source: () => { network: Network; positions?: Placement }) {
    // Taken apart so that a change to anything else in the source places nothing again.
    const { network, positions } = $derived(source());
    this.#network = $derived(network);
    this.placement = $derived.by(() => {
      const given = positions ?? network.positions;
      if (given) return placeAmongNeighbours(network, given);
      if (suitsRing(network)) return ringOf(network);
      void this.#finished;
      return laidOut.get(network);
    });
    $effect.pre(() => {
      const isPlaced = network && this.placement;
      untrack(() => (isPlaced ? this.runner.cancel() : this.start()));
    });
    // Finding the arcs to draw reads the whole matrix. In a task of its own, it does not hold up the drawing.
    $effect(() => {
      const timer = setTimeout(pairsOf, 0, network);
      return () => clearTimeout(timer);
    });
  }

  async start(): Promise<void> {
    const network = this.#network;
    const placement = await this.runner.run('Laying out the graph', (jobs, progress) =>
      jobs.layOut(network, progress)
    );
    // A sandboxed frame can start no worker, and a ring is better than no picture.
    if (!placement && !this.runner.failure) return;
    laidOut.set(network, placement ?? ringOf(network));
    this.#finished++;
  }
}
