<script lang="ts">
  import { BY_HAND_SIZE } from '$lib/network/network';
  import { measuredExactly } from '$lib/network/number-style';
  import { proviso } from '$lib/network/unrated';
  import { trialsText } from '$lib/network/what-if';
  import { nameOf, routeText } from '$lib/network/wording';
  import { frameAt } from '$lib/replay/frame';
  import { interestOf } from '$lib/replay/interest';
  import type { Run } from '$lib/replay/run';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { resetBy } from '$lib/ui/reset-by';
  import AnimationButton from '$lib/write/animation/AnimationButton.svelte';
  import { download } from '$lib/write/download';
  import { traceJson } from '$lib/write/json';
  import { latexOf } from '$lib/write/latex';
  import type { Figure } from '$lib/write/pictures/figure';
  import { markdownOf } from '$lib/write/scripts';
  import { partFor, titleOf } from '../document/document';
  import { AT_ANSWER, type DocumentEditor } from '../document/editor.svelte';
  import { drawingFigure, openingFrame, whatIfFigure } from '../figures';
  import { playgroundRunner, type PlaygroundJob } from '../jobs/runner';
  import { library } from '../keeping/library.svelte';
  import type { Mode } from '../mode';
  import type { Answers, Solved } from '../solver.svelte';
  import { leftOutOfCsv, leftOutOfList } from './omissions';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    mode: Mode;
    link?: string;
  }

  const { editor, answers, mode, link }: Props = $props();
  const { doc, problem, step } = $derived(editor);
  const { network, from, to, trials } = $derived(problem);
  const { solved, run } = $derived(answers.after);
  const { placement } = $derived(editor.placer);
  const condition = $derived(trials.length ? trialsText(network, trials) : undefined);
  const byHand = $derived(network.size <= BY_HAND_SIZE ? solved?.runs.branch : undefined);
  const { preview } = $derived(editor.reading ?? { preview: undefined });
  const isList = $derived(!doc.unread && !!doc.text && !!preview && preview.shape !== 'matrix');
  const runner = playgroundRunner();
  let refusal = $derived(resetBy([step, doc], ''));

  async function save(name: string, job: PlaygroundJob<Blob>): Promise<void> {
    const file = await runner.run('Writing', job);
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
    save(network.rows ? 'network.csv' : 'matrix.csv', (jobs) => jobs.csvFile(network));

  const saveList = ({ text, options } = doc): Promise<void> =>
    save(/^.*,/.test(text) ? 'arcs.csv' : 'arcs.txt', async (jobs) => {
      return new Blob(['\ufeff', await jobs.guardedList({ text, options })], {
        type: 'text/plain'
      });
    });

  function saveTrace({ problem, rule, analysis }: Solved): void {
    const json = traceJson(problem, rule, analysis, condition);
    download('trace.json', new Blob([json], { type: 'application/json' }));
  }

  function replayFigure(solved: Solved, run: Run, cursor: number): Figure {
    const { picture, narration } = frameAt(run, cursor);
    const isProof = cursor === run.length;
    return {
      network: solved.problem.network,
      picture,
      sentence: `Step ${cursor} of ${run.length}. ${narration}`,
      meanings: isProof ? { reached: 'the cut: every route must leave it' } : {}
    };
  }

  function figureOnShow(solved: Solved, run: Run): Figure {
    if (mode === 'what-if') return whatIfFigure(problem, solved, answers.planner.plan);
    if (mode === 'draw') return drawingFigure(problem, solved);
    const figure = replayFigure(solved, run, Math.min(step, run.length));
    if (step !== AT_ANSWER) return figure;
    return { ...figure, picture: openingFrame(solved, run).picture, sentence: '' };
  }

  function answerLine(
    { problem: { network }, analysis: { capacity, route } }: Solved,
    given?: string
  ): string {
    const lead = given ? `With ${given}:` : 'Answer:';
    if (!capacity) return `${lead} there is no route${proviso(network)}.`;
    const way = route.length <= 24 ? `, by ${routeText(network, route)}` : '';
    return `${lead} it carries ${measuredExactly(network, capacity)}${way}${proviso(network)}.`;
  }

  async function savePicture(view: 'Graph' | 'Tree', type: 'SVG' | 'PNG'): Promise<void> {
    // Draw shows the network as it is.
    const isUntried = mode === 'draw' && view === 'Graph';
    const { solved, run } = isUntried ? answers.before : answers.after;
    if (!solved || !run || !placement) return void (refusal = 'The picture is not ready yet.');
    const cursor = mode === 'replay' ? Math.min(step, run.length) : run.length;
    const tree = view === 'Tree' ? frameAt(run, cursor).tree : undefined;
    if (view === 'Tree' && !tree)
      return void (refusal = 'There is no tree to save at this step of the replay.');
    refusal = '';
    const props = {
      figure: tree ? replayFigure(solved, run, cursor) : figureOnShow(solved, run),
      tree,
      placement,
      interest: interestOf(run) ?? [],
      heading: `The widest route from ${nameOf(network, from)} to ${nameOf(network, to)}`,
      answer: answerLine(solved, isUntried ? undefined : condition)
    };
    const { pngFile, svgFile } = await import('$lib/write/pictures/picture-file');
    const svg = await svgFile(props);
    download(`${view}.${type}`.toLowerCase(), type === 'SVG' ? svg : await pngFile(svg));
  }
</script>

{#snippet item(name: string, onclick: () => void, print: string)}
  {@const id = `about-${name.replaceAll(' ', '-')}`}
  <button class="button item" aria-describedby={id} {onclick}>{name}</button>
  <small {id}>{print}</small>
{/snippet}

<Menu name="Export">
  {#if editor.isStale}<p class="notice" data-role="candidate">
      These are of the last good network.
    </p>{/if}
  {@render item('Network file', saveNetwork, 'Opens here again with all that you have set.')}
  {@render item(
    `${network.rows ? 'Arcs' : 'Matrix'} as CSV`,
    saveCsv,
    leftOutOfCsv(doc, isList && preview!.columns.some(({ role }) => role === 'ignored'))
  )}
  {#if isList}{@render item('Your list of arcs', () => saveList(), leftOutOfList(doc))}{/if}
  <JobProgress {runner} />
  {#if solved && run}
    <hr />
    {#each (['Graph', 'Tree'] as const).slice(0, network.rows ? 1 : 2) as view (view)}
      <div class="setting">
        <span>{view} as</span>
        {#each ['SVG', 'PNG'] as const as type (type)}
          <button
            class="button format"
            aria-label="{view} as {type}"
            onclick={() => savePicture(view, type)}
          >
            {type}
          </button>
        {/each}
      </div>
    {/each}
    {#if refusal}<p class="notice" role="alert">{refusal}</p>{/if}
    <AnimationButton
      isMenuItem
      deck={placement && { run, placement, condition, first: 0, last: run.length }}
      cursor={step === AT_ANSWER ? 0 : step}
    />
    <hr />
    {#if byHand}
      {@const run = byHand}
      {#if link}
        <a class="button item" href={pageUrl('practice/worksheet', link)}>Print the solution</a>
      {/if}
      <CopyButton isMenuItem label="Copy it as Markdown" text={() => markdownOf(run, condition)} />
      <CopyButton isMenuItem label="Copy it as LaTeX" text={() => latexOf(run, condition)} />
    {/if}
    {@render item(
      'Trace as JSON',
      () => saveTrace(solved),
      'The steps, for a program. It does not hold the network.'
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
