import { msg } from '$lib/messages/message';
import type { Arc, Network } from '$lib/network/network';
import type { Frame, Timeline } from '$lib/timeline/timeline';
import type { Line } from '$lib/timeline/working';
import type { ComponentProps, Snippet } from 'svelte';
import type { GraphLayout } from './graph/graph-layout.svelte';
import type GraphView from './graph/GraphView.svelte';

/** The views, by the names that an embed's link uses. */
export const viewNames = {
  graph: msg`Graph`,
  matrix: msg`Matrix`,
  working: msg`Working`,
  tree: msg`Tree`,
  estimates: msg`Estimates`,
  steps: msg`Steps`
};
export type ViewName = keyof typeof viewNames;
export const allViews = Object.keys(viewNames) as ViewName[];

/** What a figure shows, whether or not it is a step of a timeline. */
export type Still = Pick<Frame, 'picture' | 'tree' | 'scale' | 'working' | 'matrix'>;

/** How a page sets up its graph. With `layout`, the graph waits for its places. */
export type GraphOptions = Pick<
  ComponentProps<typeof GraphView>,
  'placement' | 'interest' | 'onmove' | 'ontidy' | 'onground' | 'children'
> & { layout?: GraphLayout };

/** What every view is handed. */
export interface ViewProps<Shown extends Still = Still> {
  network: Network;
  frame: Shown;
  /** The cell under the pointer or focus. A view may set it, and all light it. */
  pointed?: number;
  order?: Timeline['order'];
  graph?: GraphOptions;
  /** `twoWay` says that the line that was picked stands for the reverse arc too. */
  onarc?: (arc: Arc, twoWay?: boolean) => void;
  onvertex?: (vertex: number) => void;
  onbranch?: (route: number[]) => void;
  online?: (line: Line) => void;
  /** Has the other views light several arcs. */
  onlight?: (arcs?: readonly Arc[]) => void;
}

/** One way to draw a frame. It fills the box that the grid gives it, `--view-height` high. */
export interface View<Shown extends Still = Still> {
  name: string;
  title: string;
  draw: Snippet<[props: ViewProps<Shown>]>;
  /** A strip stands at the edge, and a band lies under the rest. A low view takes less height than its neighbours, and a text more width. */
  shape?: 'strip' | 'band' | 'low' | 'text';
  /** Whether it tells each step in words itself, in place of the one sentence under the views. */
  narrates?: boolean;
  /** Views that the reader can call up in its place. */
  alternatives?: readonly View<Shown>[];
  /** Words over it, if not its title. It keeps them while it leads. */
  heading?: (frame: Shown, isLead: boolean) => string;
}

export const withAlternatives = <Shown extends Still>(view: View<Shown>): View<Shown>[] => [
  view,
  ...(view.alternatives ?? [])
];

export const isEdge = ({ shape }: Pick<View, 'shape'>): boolean =>
  shape === 'strip' || shape === 'band';
