<script lang="ts">
  import { listed } from '$lib/messages/format';
  import { capacityOf, type Arc } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { pictureOf, type Note, type Picture } from '$lib/replay/picture';
  import { widestInRow } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { isMap, problemOf, titled, townText, type FigureProps } from '../models/setting';
  import { arcsWithin, openAt, tripOf } from '../models/trip';
  import { objectionTo, type Objection } from '../models/way-out';
  import ProblemView from '../parts/ProblemView.svelte';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network, from, to } = $derived(problem);
  const { estimates } = $derived(solve(network, from, to));
  let falls = $state(0);
  let objection = $state.raw<Objection>();

  const estimate = $derived(estimates[falls]);
  const { reached, arrives, route } = $derived(tripOf(problem, estimate));

  const struck = $derived(
    arcsWithin(network, arrives ? [] : reached).filter(
      (arc) => capacityOf(network, ...arc) < estimate
    )
  );

  const picture: Picture = $derived.by(() => {
    const note: Note[] = objection?.note ? [objection.note] : [];
    const wayIn = falls ? tripOf(problem, estimates[falls - 1]).wayOut.arcs : [];
    // The map shows every bridge. A graph with all thirty would be a web, so it shows each row's best.
    const exits = reached.flatMap((row) => widestInRow(network, row, new Set(reached)).arcs);
    return {
      ...pictureOf(
        problem,
        [objection ? 'candidate' : 'exit', arrives || isMap(network) ? [] : exits],
        ['optimal', arrives ? arcsAlong(route) : []],
        ['critical', arrives ? wayIn : []],
        ['picked', note.map(({ on }) => on as Arc)]
      ),
      ...openAt(problem, estimate, ...note)
    };
  });

  const text = $derived.by(() => {
    const fall = falls ? `Yes: the estimate falls to ${estimate}` : `The estimate is ${estimate}`;
    if (arrives)
      return `${fall}, and the truck reaches ${townText(network, to)}. No route beats an estimate, so ${estimate} is the answer.`;
    const names = listed(reached.map((town) => network.labels[town]));
    return isMap(network)
      ? `${fall}, and the truck is ${falls ? 'still ' : ''}trapped. Pick the widest way out through the fence.`
      : `${fall}, and the truck is trapped in ${names}. Pick the widest way out: the largest entry of those rows that is in another column.`;
  });

  function pick(arc: Arc): void {
    if (arrives) return;
    objection = objectionTo(problem, estimate, arc);
    if (!objection) falls++;
  }
</script>

<Figure name={titled('Pick the way out', network)} caption={props.children}>
  <ProblemView {network} {picture} {struck} truck={{ route, load: estimate }} onarc={pick} />
  <Readout
    text={objection
      ? `${objection.text}${isMap(network) ? '' : ' Each row’s candidate is now marked.'}`
      : text}
  />
  <div class="controls">
    <p>
      Estimates: <b>{estimates.slice(0, falls + 1).join(' ↘ ')}{arrives ? ' ✓' : ' ↘ ?'}</b>
    </p>
    <button class="button" onclick={() => ([falls, objection] = [0, undefined])}>
      Start again
    </button>
  </div>
</Figure>

<style>
  p {
    flex: 1;
    margin: 0;
  }
</style>
