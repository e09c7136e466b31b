import { placeAmongNeighbours } from '$lib/layout/among-neighbours';
import { isCity, streetsOf } from '$lib/layout/city/streets';
import { placementOf, type Excerpt } from '$lib/layout/excerpt';
import { pairsOf } from '$lib/layout/pairs';
import { ringOf, suitsRing } from '$lib/layout/ring';
import { isHuge } from '$lib/layout/sizing';
import { msg } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import type { FullPlacement, Placement } from '$lib/network/placement';
import { serialize } from '$lib/network/serialize';
import { JobRunner } from '$lib/ui/jobs/runner.svelte';
import { untrack } from 'svelte';
import type { Jobs } from './layout-worker';
import JobWorker from './layout-worker?worker';
import type { Query } from './surroundings';

const laidOut = new WeakMap<Network, FullPlacement>();

/**
 * Finds a network's vertices their places: those it was given, a ring, or else Graphviz's, in a worker.
 * Of a network too large for that, it places the part that the question is about.
 */
export class GraphLayout {
  readonly runner = new JobRunner<Jobs>(JobWorker, serialize);
  /** Nothing until the worker is done. */
  readonly placement: FullPlacement | undefined;
  readonly #network: Network;
  /** Only for a network of which a part is drawn. */
  readonly #query: Query | undefined;
  #finished = $state(0);
  #excerpt = $state.raw<Excerpt & Query>();

  constructor(source: () => Query & { positions?: Placement }) {
    // Taken apart so that a change to anything else in the source places nothing again.
    const { network, positions, from, to, whatIfs, need } = $derived(source());
    const given = $derived(positions ?? network.positions);
    this.#network = $derived(network);
    this.#query = $derived(
      isHuge(network) && !given ? { network, from, to, whatIfs, need } : undefined
    );
    this.placement = $derived.by(() => {
      if (given) return placeAmongNeighbours(network, given);
      if (isHuge(network)) {
        const part = this.#excerpt;
        const isOfThis = part?.network === network && part.from === from && part.to === to;
        return isOfThis ? placementOf(network, part) : undefined;
      }
      if (suitsRing(network)) return ringOf(network);
      void this.#finished;
      return laidOut.get(network);
    });
    $effect.pre(() => {
      const isPlaced = network && !this.#query && this.placement;
      untrack(() => (isPlaced ? this.runner.cancel() : this.start()));
    });
    // Finding the arcs to draw reads the whole matrix. In a task of its own, it does not hold up the drawing.
    $effect(() => {
      const timer = setTimeout(isCity(network, given) ? streetsOf : pairsOf, 0, network);
      return () => clearTimeout(timer);
    });
  }

  /** The drawing as it stands, to keep through an edit. An excerpt is made anew instead. */
  get drawing(): FullPlacement | undefined {
    return this.#query ? undefined : this.placement;
  }

  async start(): Promise<void> {
    if (this.#query) return this.#placePart(this.#query);
    const network = this.#network;
    const placement = await this.runner.run(msg`Laying out the graph`, (jobs, progress) =>
      jobs.layOut(network, progress)
    );
    // A sandboxed frame can start no worker, and a ring is better than no picture.
    if (!placement && !this.runner.failure) return;
    laidOut.set(network, placement ?? ringOf(network));
    this.#finished++;
  }

  async #placePart(query: Query): Promise<void> {
    if (query.from === query.to) return this.runner.cancel();
    const { vertices, points } = (this.placement && this.#excerpt) ?? {};
    const excerpt = await this.runner.run(msg`Laying out the route`, (jobs) =>
      jobs.layOutExcerpt(query, vertices && points && { vertices, points })
    );
    if (excerpt && `${excerpt.vertices}` !== `${vertices}`)
      this.#excerpt = { ...query, ...excerpt };
  }
}
