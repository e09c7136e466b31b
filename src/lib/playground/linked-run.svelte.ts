import { FollowedLink } from '$lib/links/followed-link.svelte';
import type { LinkFields } from '$lib/links/link-fields';
import { plainLink, withFields } from '$lib/links/write-link';
import type { Detail } from '$lib/network/network';
import { underWhatIfs, whatIfsText } from '$lib/network/what-if';
import { GraphLayout } from '$lib/views/graph/graph-layout.svelte';
import { Comparer } from './comparer.svelte';
import { defaultEmbedding, withExample, type Embedding } from './embedding';
import { Solver } from './solver.svelte';

/** The run that a page's address names, solved and laid out, for a page that only shows it. */
export class LinkedRun {
  readonly link: FollowedLink<Embedding & { hash: string }>;
  readonly solver: Solver;
  readonly comparer: Comparer;
  readonly layout: GraphLayout;
  step: number;
  detail: Detail | undefined;

  constructor(read: (fields: LinkFields) => Promise<Embedding>) {
    const example = { ...defaultEmbedding, hash: plainLink(defaultEmbedding) };
    this.link = new FollowedLink(
      example,
      async (fields) => ({
        hash: withExample(location.hash.slice(1)),
        ...(await read(fields))
      }),
      withExample
    );
    const { state } = $derived(this.link);
    const network = $derived(underWhatIfs(state.network, state.whatIfs));
    this.step = $derived(state.step);
    this.detail = $derived(state.detail);
    this.solver = new Solver(() => ({
      ...state,
      network,
      condition: this.condition,
      detail: this.detail
    }));
    this.comparer = new Comparer(() => ({ solver: this.solver, algorithms: state.compare }));
    this.layout = new GraphLayout(() => state);
  }

  /** A range of steps is counted at one detail, which therefore cannot be changed. */
  get isRange(): boolean {
    const { first, last = Infinity } = this.link.state;
    return !!first || last < Infinity;
  }

  /** What has been closed or widened, in words. */
  get condition(): string | undefined {
    const { network, whatIfs } = this.link.state;
    return whatIfs && whatIfsText(network, whatIfs);
  }

  /** The link's fields for the step on show. */
  get fields(): string {
    const detail = this.link.state.compare ? undefined : this.solver.run?.detail;
    return withFields(this.link.state.hash, { step: this.step, ...(detail && { detail }) });
  }
}
