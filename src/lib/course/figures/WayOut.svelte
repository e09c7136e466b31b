<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
  import { capacityOf, type Arc } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { widestInRow } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import { pictureOf, type Note, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { say } from '../messages';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import {
    arcsWithin,
    objectionTo,
    setNamesOn,
    setsAt,
    tripOf,
    type Objection
  } from '../models/trip';
  import ProblemView from '../parts/ProblemView.svelte';
  import { sayOn } from '../setting-messages';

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
      ...setsAt(problem, estimate, ...note, ...setNamesOn(network)),
      struck
    };
  });

  const message = $derived.by(() => {
    if (objection) return isMap(network) ? objection.text : [objection.text, say.rowsMarked()];
    const fall = { estimate, hasFallen: falls > 0 };
    return arrives
      ? sayOn(network).arrives({ ...fall, at: network.labels[to] })
      : sayOn(network).whichNext(fall);
  });

  function pick(arc: Arc): void {
    if (arrives) return;
    objection = objectionTo(problem, estimate, arc);
    if (!objection) falls++;
  }
</script>

<Figure name={titled(msg`Pick the way out`, network)} caption={props.children}>
  <ProblemView {network} {picture} truck={{ route, load: estimate }} onarc={pick} />
  <Readout {message} />
  <div class="controls">
    <p>
      Estimates so far: <b>{estimates.slice(0, falls + 1).join(', ')}{arrives ? ' ✓' : ''}</b>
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
