import type { Point } from '$lib/network/placement';
import { frameAt } from '$lib/replay/frame';
import type { Run } from '$lib/replay/run';
import GraphView from '$lib/views/GraphView.svelte';
import TreeView from '$lib/views/TreeView.svelte';
import { flushSync, mount, unmount } from 'svelte';
import { standalone } from './files';

/** Draws a view afresh and whole, since the one on screen may be hidden or scrolled. */
export function drawing(
  view: 'graph' | 'tree',
  run: Run,
  step: number,
  positions: (Point | undefined)[]
): SVGSVGElement | undefined {
  const { network } = run.problem;
  const { picture, tree, estimates } = frameAt(run, Math.min(step, run.steps.length));
  const target = document.body.appendChild(document.createElement('div'));
  const component =
    view === 'graph'
      ? mount(GraphView, { target, props: { network, picture, positions } })
      : mount(TreeView, {
          target,
          props: { network, tree, capacity: estimates.at(-1), whole: true }
        });
  flushSync();
  const svg = target.querySelector('svg');
  const copy = svg ? standalone(svg) : undefined;
  unmount(component);
  target.remove();
  return copy;
}
