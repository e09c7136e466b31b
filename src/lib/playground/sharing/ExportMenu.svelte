<script lang="ts">
  import { msg, textOf, type Message } from '$lib/messages/message';
  import { BY_HAND_SIZE, hasMatrix } from '$lib/network/network';
  import { whatIfsText } from '$lib/network/what-if';
  import type { Comparison } from '$lib/timeline/comparison';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { viewNames } from '$lib/views/view';
  import AnimationButton from '$lib/write/animation/AnimationButton.svelte';
  import { download } from '$lib/write/download';
  import { traceJson } from '$lib/write/json';
  import { latexOf } from '$lib/write/solution/latex';
  import { markdownOf } from '$lib/write/solution/markdown';
  import { solutionOf } from '$lib/write/solution/solution';
  import { partFor, titleOf } from '../document/document';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { playgroundRunner, type PlaygroundJob } from '../jobs/runner';
  import { library } from '../keeping/library.svelte';
  import { say } from '../messages';
  import type { Mode } from '../mode';
  import { deckOf } from '../deck';
  import type { Answers, Solved } from '../solver.svelte';
  import { leftOutOfCsv, leftOutOfList, posterOf } from './exports';
  import WordButton from './WordButton.svelte';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    mode: Mode;
    /** What Compare shows, once it is ready. */
    comparison?: Comparison;
    link?: string;
  }

  const { editor, answers, mode, comparison, link }: Props = $props();
  const { doc, problem, step } = $derived(editor);
  const { network, whatIfs } = $derived(problem);
  const { solved, run } = $derived(answers.after);
  const { placement } = $derived(editor.layout);
  const condition = $derived(whatIfs.length ? whatIfsText(network, whatIfs) : undefined);
  const byHand = $derived(network.size <= BY_HAND_SIZE ? solved?.runs.branch : undefined);
  const { preview } = $derived(editor.findings ?? { preview: undefined });
  const isList = $derived(!doc.unread && !!doc.text && !!preview && preview.shape !== 'matrix');
  const isMatrix = $derived(hasMatrix(network));
  const runner = playgroundRunner();
  const refusal = keyedState<Message | undefined>(() => [step, doc], undefined);

  async function save(name: string, job: PlaygroundJob<Blob>): Promise<void> {
    const file = await runner.run(msg`Writing`, job);
    if (file) download(name, file);
  }

  function saveNetwork(): Promise<void> {
    const entry = library.entryOf(library.idOf(doc));
    const title = entry?.isNamed ? entry.name : doc.title;
    const stem = (title ?? titleOf(doc))
      .replace(/(\.network)?\.\w{1,7}$/, '')
      .replace(/[^\p{L}\d]+/gu, '-');
    const name = `${stem.slice(0, 60).replace(/^-|-$/g, '') || 'my'}.network.json`;
    return save(name, (jobs) => jobs.networkFile(partFor('file', { ...doc, title })));
  }

  const saveCsv = (): Promise<void> =>
    save(isMatrix ? 'matrix.csv' : 'network.csv', (jobs) => jobs.csvFile(network));

  const saveList = ({ text, options } = doc): Promise<void> =>
    save(/^.*,/.test(text) ? 'arcs.csv' : 'arcs.txt', async (jobs) => {
      return new Blob(['\ufeff', await jobs.guardedList({ text, options })], {
        type: 'text/plain'
      });
    });

  function saveTrace({ problem, analysis }: Solved): void {
    const json = traceJson(problem, analysis, condition);
    download('trace.json', new Blob([json], { type: 'application/json' }));
  }

  async function savePicture(view: 'graph' | 'tree', type: 'SVG' | 'PNG'): Promise<void> {
    if (mode === 'compare') return;
    const poster = posterOf(view, editor, answers, mode);
    refusal.current = 'kind' in poster ? poster : undefined;
    if ('kind' in poster) return;
    try {
      const { pngFile, svgFile } = await import('$lib/write/pictures/picture-file');
      const svg = await svgFile(poster);
      download(`${view}.${type}`.toLowerCase(), type === 'SVG' ? svg : await pngFile(svg));
    } catch (error) {
      console.error(error);
      refusal.current = say.pictureFailed();
    }
  }
</script>

{#snippet item(name: string, onclick: () => void, print: string)}
  {@const id = `about-${name.replaceAll(' ', '-')}`}
  <button class="button item" aria-describedby={id} {onclick}>{name}</button>
  <small {id}>{print}</small>
{/snippet}

<Menu name="Export" icon="download">
  {#if editor.isStale}<p class="notice" data-role="candidate">
      These are of the last good network.
    </p>{/if}
  {@render item(msg`Network file`, saveNetwork, msg`Opens here again with all that you have set.`)}
  {@render item(
    msg`${isMatrix ? 'Matrix' : 'Arcs'} as CSV`,
    saveCsv,
    textOf(leftOutOfCsv(doc, isList && preview!.columns.some(({ role }) => role === 'ignored')))
  )}
  {#if isList}{@render item(
      msg`Your list of arcs`,
      () => saveList(),
      textOf(leftOutOfList(doc))
    )}{/if}
  <JobProgress {runner} />
  {#if solved && run}
    <hr />
    {#each (['graph', 'tree'] as const).slice(0, mode === 'compare' ? 0 : isMatrix ? 2 : 1) as view (view)}
      <div class="setting">
        <span>{viewNames[view]} as</span>
        {#each ['SVG', 'PNG'] as const as type (type)}
          <button
            class="button format"
            aria-label="{viewNames[view]} as {type}"
            onclick={() => savePicture(view, type)}
          >
            {type}
          </button>
        {/each}
      </div>
    {/each}
    {#if refusal.current}<p class="notice" role="alert">{textOf(refusal.current)}</p>{/if}
    <AnimationButton
      isMenuItem
      deck={deckOf(mode === 'compare' ? comparison : run, { placement, condition })}
      cursor={step === AT_ANSWER ? 0 : step}
    />
    <hr />
    {#if byHand}
      {@const run = byHand}
      <WordButton
        {run}
        whole={solved.whole}
        poster={() =>
          posterOf('graph', { problem, step: AT_ANSWER, layout: editor.layout }, answers, 'replay')}
      />
      {#if link}
        <a class="button item" href={pageUrl('practice/worksheet', link)}>Print the solution</a>
      {/if}
      <CopyButton isMenuItem label="Copy it as Markdown" text={() => markdownOf(solutionOf(run))} />
      <CopyButton isMenuItem label="Copy it as LaTeX" text={() => latexOf(solutionOf(run))} />
    {/if}
    {@render item(
      msg`Trace as JSON`,
      () => saveTrace(solved),
      msg`The steps, for a program. It does not hold the network.`
    )}
  {/if}
</Menu>

<style>
  span {
    font-weight: 560;
  }
  .format {
    min-height: 1.8rem;
    padding-block: 0;
  }
  .notice {
    padding-block: 0.3rem;
  }
</style>
