import { counted, grouped, indexed } from '$lib/messages/format';
import { capacityOf } from '$lib/network/network';
import { capacityText, equation, measured } from '$lib/network/number-style';
import { proviso } from '$lib/network/unrated';
import { nameOf, routesText, routeText } from '$lib/network/wording';
import { LONGEST_TOLD, narrateShared } from './narration';
import { candidatesOf, freshArcsOf, sizeAfter, type ReachRun, type ReachStep } from './reach-run';

/** The sentences for the steps that only the coarser details have. */
export function narrateReach(run: ReachRun, step?: ReachStep): string {
  if (!step) return narrateShared(run);
  const { network, to } = run.problem;
  const t = step.iteration;
  const [estimate, set, target] = [
    capacityText(network, run.estimates[t - 1]),
    indexed('I', t),
    nameOf(network, to)
  ];
  const size = sizeAfter(run, t);
  const holds = `${set} holds ${grouped(size)} of the ${grouped(network.size)} vertices`;
  switch (step.kind) {
    case 'admit': {
      const fresh = freshArcsOf(run, t);
      const named =
        fresh && fresh.length <= 2
          ? routesText(network, fresh)
          : fresh && counted(fresh.length, 'arc');
      const admitted = `Every arc of at least ${estimate} is wide enough${named ? `, which lets in ${named}` : ''}.`;
      return `${admitted} ${t > 1 ? 'What was reached stays reached, so we carry on from the fence.' : 'We set out from the start.'}`;
    }
    case 'join': {
      const [tail, head] = step.arc;
      const arc = `${routeText(network, step.arc)} carries ${capacityText(network, capacityOf(network, tail, head))}, which is wide enough for ${estimate}`;
      return head === to
        ? `${arc}, so the branch has reached the target.`
        : `${arc}, so the fence takes in ${nameOf(network, head)}.`;
    }
    case 'trapped': {
      const trapped = `No arc of at least ${estimate} crosses the fence: ${holds}, and not the target.`;
      const hasWayOut = run.rule === 'paper' && candidatesOf(run, t).length;
      return hasWayOut ? `${trapped} Each row offers its widest way out as a candidate.` : trapped;
    }
    case 'round': {
      const gained = size - sizeAfter(run, t - 1);
      const reach = `Over arcs of at least ${estimate}, ${holds}${t > 1 ? `, ${gained ? grouped(gained) : 'no'} more than before` : ''}.`;
      if (run.analysis.capacity && t === run.estimates.length)
        return `${reach} The target ${target} is inside the fence, so ${estimate} gets through.`;
      const [exit] = candidatesOf(run, t);
      return exit
        ? `${reach} The target is outside the fence, and the widest way out is ${routeText(network, exit)}, so no route carries more than ${capacityText(network, capacityOf(network, ...exit))}.`
        : `${reach} The target is outside the fence, and no arc leads out.`;
    }
    case 'answer': {
      const route = routeText(network, step.route);
      const told =
        route.length <= LONGEST_TOLD
          ? `the optimal route ${route}`
          : `the optimal route shown, of ${counted(step.route.length - 1, 'arc')},`;
      return `The fence now marks the proof: no way out beats ${estimate}, and ${told} carries that much, so ${equation('p*', measured(network, run.estimates[t - 1]))}${proviso(network)}.`;
    }
    default:
      return narrateShared(run, step);
  }
}
