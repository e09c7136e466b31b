<script lang="ts" module>
  import { msg, textOf, type Messages } from '$lib/messages/message';
  import { cleanLabel } from '$lib/network/names';
  import { suggestions } from '$lib/network/nearest-names';
  import { capacityOf, type Problem } from '$lib/network/network';
  import { arcsAlong } from '$lib/network/route';
  import { firstCycle } from '$lib/solver/reach';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { documentError } from '../document/messages';
  import { playgroundRunner } from '../jobs/runner';

  /** The route that `text` names, or what is wrong with it. */
  export function readRoute(
    { network, from, to }: Problem,
    text: string
  ): { route?: number[]; fault?: Messages } {
    const { labels } = network;
    const separator = [/→|->/, /,/].find((mark) => mark.test(text)) ?? /\s/;
    const names = text.split(separator).map(cleanLabel).filter(Boolean);
    const route = names.map((name) => labels.indexOf(name));
    const [unknown, cycle] = [route.indexOf(-1), firstCycle(route)];
    if (unknown >= 0) {
      const name = names[unknown];
      return {
        fault: [
          documentError.unknownStop({ stop: unknown + 1, name }),
          ...suggestions(name, labels)
        ]
      };
    }
    if (route[0] !== from || route.at(-1) !== to)
      return { fault: documentError.routeEnds({ from: labels[from], to: labels[to] }) };
    if (cycle)
      return {
        fault: documentError.repeatedStop({
          stops: cycle.map((at) => at + 1),
          name: names[cycle[0]]
        })
      };
    const zone = route.findIndex(
      (vertex) => vertex !== from && vertex !== to && network.zones?.includes(vertex)
    );
    if (zone >= 0)
      return { fault: documentError.stopInZone({ stop: zone + 1, name: names[zone] }) };
    const missing = arcsAlong(route).find((arc) => !capacityOf(network, ...arc));
    return missing ? { fault: documentError.noArc(missing.map((end) => labels[end])) } : { route };
  }
</script>

<script lang="ts">
  const { problem }: { problem: Problem } = $props();
  const runner = playgroundRunner();
  let [text, verdict, fault] = $state(['', '', '']);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { route, fault: refusal = [] } = readRoute(problem, text);
    [verdict, fault] = ['', textOf(refusal)];
    if (!route) return;
    verdict = textOf(
      (await runner.run(msg`Checking`, (jobs) => jobs.verdictOn(problem.network, route))) ?? []
    );
  }
</script>

<form class="controls" {onsubmit}>
  <input
    type="text"
    aria-label="Your route"
    placeholder="Names, with commas or arrows between them"
    bind:value={text}
  />
  <button class="button">Check</button>
</form>
<JobProgress {runner} />
{#if fault}<p class="notice" role="alert" data-role="critical">{fault}</p>{/if}
<p aria-live="polite">{verdict}</p>

<style>
  input {
    flex: 1;
    min-width: 0;
  }
</style>
