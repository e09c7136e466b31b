import { listed } from '$lib/messages/format';
import type { Messages } from '$lib/messages/message';
import { capacityOf, type Arc } from '$lib/network/network';
import { capacityText, measured } from '$lib/network/number-style';
import { endsOf, nameOf, provisoOf, routeText, setText, routeLabel } from '$lib/network/wording';
import { firstEstimate, temptingArcs } from '$lib/solver/estimates';
import { say } from './messages';
import type { Solving, State } from './state';

/** Longer routes are left to the picture. */
const LONGEST_TOLD = 50;
const ifShort = (text: string): string | undefined =>
  text.length <= LONGEST_TOLD ? text : undefined;

/** What happens at a step, with its real numbers, and why. */
export function narrate({ problem, rule, estimates }: Solving, state: State): Messages {
  const { network, from, to } = problem;
  const { step, reached, chosen, fresh, branch = [] } = state;
  const { start, target } = endsOf(problem);
  if (!step) return [say.opening({ start, target }), ...(network.zones ? [say.zonesStop()] : [])];

  const t = step.iteration;
  const estimate = capacityText(network, estimates[t - 1]);
  const widthOf = (arc?: Arc): string | undefined =>
    arc && capacityText(network, capacityOf(network, ...arc));

  switch (step.kind) {
    case 'maximum':
      return step.side === 'row'
        ? say.rowMaximum({ start, width: widthOf(chosen[0]) })
        : say.columnMaximum({ target, width: widthOf(chosen[0]) });
    case 'estimate': {
      if (t > 1 && rule === 'simple') return say.nextValue({ t, estimate });
      if (t > 1)
        return say.improvedEstimate({ t, estimate, wayOut: routeText(network, chosen[0]) });
      const { row, column } = firstEstimate(network, from, to);
      return say.firstEstimate({
        maxima: [row, column].map(({ value }) => capacityText(network, value)),
        estimate
      });
    }
    case 'threshold':
      return t === 1
        ? say.firstThreshold({ estimate, count: step.arcs.length })
        : say.threshold({
            t,
            estimate,
            count: step.arcs.length,
            fresh: fresh!.map((arc) => routeText(network, arc))
          });
    case 'admit': {
      const named =
        fresh && fresh.length <= 2 ? fresh.map((arc) => routeText(network, arc)) : undefined;
      return [
        say.thresholdInBrief({ t, estimate, count: fresh?.length, named }),
        t > 1 ? say.carryOn() : say.setOut()
      ];
    }
    case 'shorten':
      return say.shorten({ limit: step.limit });
    case 'expand': {
      const [tail, head] = branch.slice(-2);
      const values = {
        row: nameOf(network, tail),
        estimate,
        arc: routeLabel(network, [tail, head])
      };
      if (step.choices.length === 1) return say.onlyArc(values);
      return head === step.choices[0]
        ? say.fork({ ...values, count: step.choices.length })
        : say.backToFork(values);
    }
    case 'join': {
      const [, head] = step.arc;
      return say.join({
        arc: routeLabel(network, step.arc),
        estimate,
        vertex: nameOf(network, head),
        isTarget: head === to
      });
    }
    case 'stop': {
      if (step.reason === 'target')
        return say.arrived({ route: routeText(network, branch), estimate });
      const blocked = step.blocked.map((vertex) => nameOf(network, vertex));
      return say[step.reason]({ row: nameOf(network, branch.at(-1)!), estimate, blocked });
    }
    case 'reached': {
      const isInside = reached.includes(to);
      return say.reached({ t, set: setText(network, step.vertices), estimate, isInside });
    }
    case 'trapped':
      return [
        say.stuck({ t, estimate, size: step.size, all: network.size }),
        ...(state.proposed.length ? [say.rowsMarked()] : [])
      ];
    case 'round': {
      const round = say.round({
        t,
        estimate,
        size: step.size,
        all: network.size,
        gained: state.gained!
      });
      if (reached.includes(to)) return [round, say.getsThrough({ estimate })];
      return [
        round,
        chosen.length ? say.heldBy({ arc: routeLabel(network, chosen[0]) }) : say.shutIn()
      ];
    }
    case 'candidate': {
      const row = nameOf(network, step.row);
      if (!step.value) return say.noneInRow({ t, row });
      const tempting = temptingArcs(network, step.row, step.value, estimates[t - 1]).slice(0, 1);
      return [
        say.bestInRow({ t, row, arc: routeLabel(network, chosen[0]) }),
        ...tempting.map((arc) =>
          say.leadsBack({ width: widthOf(arc)!, vertex: nameOf(network, arc[1]) })
        )
      ];
    }
    case 'found': {
      const [route] = state.proof!.routes;
      const name = ifShort(routeText(network, route));
      const byEnd = state.proof!.cut.length > 1 ? say.proofByTarget : say.proofByStart;
      const proof = [
        t > 1 ? say.proofByStuckSet({ t: t - 1, estimate }) : byEnd({ estimate }),
        say.answer({ answer: measured(network, estimates[t - 1]), proviso: provisoOf(network) })
      ];
      if (!('routes' in step))
        return [
          ...proof,
          say.oneRoute({ name, arcs: route.length - 1 }),
          ...(branch.length && `${branch}` !== `${route}` ? [say.branchToo()] : [])
        ];
      const { routes, moreRoutes: hasMore } = step;
      const names =
        routes.length > 3 ? [] : routes.map(({ vertices }) => routeText(network, vertices));
      const all = ifShort(listed(names)) ? names : undefined;
      const count = routes.length;
      return [
        ...proof,
        count > 1 ? say.routes({ count, hasMore, all, name }) : say.onlyRoute({ name })
      ];
    }
    case 'no-route':
      return say.noRoute({
        cut: setText(network, state.proof!.cut),
        start,
        target,
        proviso: provisoOf(network)
      });
  }
}
