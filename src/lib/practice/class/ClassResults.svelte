<script lang="ts">
  import { say as marking } from '$lib/marking/messages';
  import { mistakes } from '$lib/marking/mistakes';
  import { textOf } from '$lib/messages/message';
  import MarksTable from '$lib/ui/MarksTable.svelte';
  import { addressOf, lessonUrl, pageUrl } from '$lib/ui/page-url';
  import { download } from '$lib/write/download';
  import { classCsv, commonestMistakes, type ClassMarks } from './marks';
  import { say } from './messages';

  const { marks, repeats }: Pick<ClassMarks, 'marks' | 'repeats'> = $props();
  const MOST_LISTED = 5;
  const commonest = $derived(commonestMistakes(marks).slice(0, MOST_LISTED));

  function save(): void {
    const replayOf = (fields: string): string => addressOf('practice/attempt', fields);
    download('class.csv', classCsv(marks, replayOf));
  }
</script>

<h2>Commonest mistakes</h2>
{#if commonest.length}
  <ol aria-label="Commonest mistakes">
    {#each commonest as { mistake, ...count } (mistake)}
      <li>
        <b>{textOf(say.made({ ...count, all: marks.filter(({ tally }) => tally).length }))}.</b>
        {textOf(marking.rule({ mistake }))}
        <a href={lessonUrl(mistakes[mistake].lesson)}>See the lesson</a>
      </li>
    {/each}
  </ol>
  <p class="muted">
    Each line gives the rule that was broken. A wrong move that fits two rules counts for both.
  </p>
{:else}
  <p>No wrong move points to a broken rule.</p>
{/if}

<MarksTable
  name="Marks"
  heading={textOf(say.count({ attempts: marks.length, repeats }))}
  ondownload={save}
>
  {#snippet intro()}<p class="muted screen-only">
      Click a name to replay that student’s moves.
    </p>{/snippet}
  <thead>
    <tr>
      <th scope="col">Name</th>
      <th scope="col">Variant</th>
      <th scope="col">Result</th>
      <th scope="col" class="number extra">Right first time</th>
      <th scope="col" class="number">Mistakes</th>
      <th scope="col" class="number">Hints</th>
    </tr>
  </thead>
  <tbody>
    {#each marks as { name, problem, outcome, tally, fields } (fields)}
      <tr>
        <th scope="row">
          <a href={pageUrl('practice/attempt', fields)} title="Replay the attempt">
            <bdi>{name}</bdi>
          </a>
        </th>
        <td>{problem}</td>
        <td class:bad={!tally}>{textOf(outcome)}</td>
        <td class="number extra unbroken">{tally ? `${tally.clean} of ${tally.steps}` : '–'}</td>
        <td class="number">{tally?.mistakes ?? '–'}</td>
        <td class="number">{tally ? textOf(say.hints(tally)) : '–'}</td>
      </tr>
    {/each}
  </tbody>
</MarksTable>

<style>
  h2 {
    margin: 1.2rem 0 0;
    font-size: 1.2rem;
  }
  ol,
  p {
    margin: 0.3rem 0;
  }
  ol {
    padding-left: 1.3rem;
  }
  li {
    padding-block: 0.15rem;
  }
  .muted {
    font-size: 0.9rem;
  }
</style>
