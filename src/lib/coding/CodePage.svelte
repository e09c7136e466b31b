<script lang="ts">
  import { FollowedLink } from '$lib/links/followed-link.svelte';
  import { quoted } from '$lib/messages/format';
  import { msg, textOf } from '$lib/messages/message';
  import { languageNames, LANGUAGES, type Language } from '$lib/runtime/call';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { recall, remember } from '$lib/ui/tab-memory';
  import { tick, untrack } from 'svelte';
  import { Drafts } from './drafts.svelte';
  import Editor from './editor/Editor.svelte';
  import HandInMenu from './HandInMenu.svelte';
  import { codeFields, FIRST_ASSIGNMENT, readCodeLink, type CodeLink } from './link';
  import MoreMenu from './MoreMenu.svelte';
  import { exampleNetworks, failureNetwork, ownNetwork, type RunNetwork } from './networks';
  import { legendOf } from './replay';
  import { checkResult, runResult, type Result } from './results';
  import ResultText from './ResultText.svelte';
  import { ProgramRunner } from './runner.svelte';
  import RunPanel from './RunPanel.svelte';
  import { addableTo, stubOf, withEarlier, type Passed } from './starters';
  import Statement from './Statement.svelte';
  import { taskName } from './task-messages';
  import { modelAnswer, TASKS, type Assignment } from './tasks';
  import TaskTabs from './TaskTabs.svelte';

  const drafts = new Drafts();
  const runner = new ProgramRunner();

  /** An address that names no task goes on where the learner left off. */
  function withAssignment(fields: string): string {
    drafts.load();
    const { task, language } = drafts.latest ?? {
      ...FIRST_ASSIGNMENT,
      ...(fields.includes('from=') && { task: 'widest' })
    };
    const usual = {
      task,
      language: LANGUAGES.find((each) => each === recall('language')) ?? language
    };
    const added = Object.entries(usual).filter(([name]) => !`&${fields}`.includes(`&${name}=`));
    return [...added.map((field) => field.join('=')), fields].filter(Boolean).join('&');
  }

  const followed = new FollowedLink<CodeLink>(FIRST_ASSIGNMENT, readCodeLink, withAssignment);
  const { task, language, own, handedIn } = $derived(followed.state);
  const assignment = $derived<Assignment>({ task, language });

  function open(change: Partial<Assignment>): void {
    const link = { task, language, own, ...change };
    remember('language', link.language);
    followed.set(link, codeFields(link), 'push');
  }

  // The editor shows the learner's own program, unless another is called up. That one can only be read.
  const calledUp = keyedState<{ source: string; isModel?: boolean } | undefined>(
    () => followed.state,
    undefined
  );
  const guest = $derived(calledUp.current ?? handedIn);
  const draft = $derived(drafts.of(assignment));
  const passed: Passed = (other) => drafts.of(other).passed;
  const source = $derived(
    guest?.source ?? draft.source ?? withEarlier(stubOf(assignment), assignment, passed)
  );
  const submission = $derived({ ...assignment, source });
  const showModel = (): void =>
    void (calledUp.current = { source: modelAnswer(assignment), isModel: true });

  function leaveGuest(keepsCopy: boolean): void {
    const [before, shown] = [draft.source, result.current];
    if (keepsCopy) drafts.replace(assignment, source);
    calledUp.current = undefined;
    if (handedIn) open({});
    if (keepsCopy) [replaced.current, result.current] = [before, shown];
  }

  /** What a result is about. A change to any part drops the result, and ends a run. */
  const subject = $derived([assignment, guest, own]);
  const result = keyedState<Result | undefined>(() => subject, undefined);
  const failing = keyedState<RunNetwork | undefined>(() => assignment, undefined);
  /** The learner's program that a copy has just taken the place of. */
  const replaced = keyedState<string | undefined>(() => subject, undefined);
  const isStale = $derived(result.current?.submission.source !== source);
  $effect(() => {
    if (subject) return () => runner.cancel();
  });
  // A stranger's program meets nothing of the learner's, and leaves nothing behind.
  $effect(() => {
    if (!handedIn) return;
    untrack(() => runner.close());
    return () => runner.close();
  });

  const owned = $derived(own && ownNetwork(own));
  const networks = $derived([...exampleNetworks, owned ?? [], failing.current ?? []].flat());
  const chosen = keyedState<RunNetwork | undefined>(() => own, undefined);
  const network = $derived(
    networks.find((each) => each === chosen.current) ?? owned ?? exampleNetworks[1]
  );

  function chooseNetwork(place: number): void {
    runner.cancel();
    [chosen.current, result.current] = [networks[place], undefined];
  }

  let panel = $state<ReturnType<typeof RunPanel>>();
  let words: HTMLElement;
  let stage: HTMLElement;

  async function run(): Promise<void> {
    if (runner.doing) return;
    const [program, { given }] = [submission, network];
    result.current = undefined;
    const found = await runner.run(language, msg`Running`, (run) => runResult(run, program, given));
    if (!found) return;
    result.current = found;
    await tick();
    (found.recording ? stage : words).scrollIntoView({ block: 'nearest' });
  }

  async function check(): Promise<void> {
    if (runner.doing) return;
    const [program, isOwn] = [submission, !guest];
    result.current = undefined;
    const found = await runner.run(language, msg`Checking`, (run, progress) =>
      checkResult(run, program, progress)
    );
    if (!found) return;
    if (found.report!.verdict === 'pass' && isOwn) drafts.pass(program, program.source);
    if (found.recording) chosen.current = failing.current = failureNetwork(found.trial!.given);
    if (found.growth) failing.current = undefined;
    result.current = found;
    await tick();
    words.scrollIntoView({ block: 'nearest' });
  }

  const next = $derived(TASKS[TASKS.indexOf(task) + 1]);
  const id = $props.id();
</script>

<svelte:window
  onstorage={() => drafts.load()}
  onbeforeunload={(event) => drafts.isSaved || event.preventDefault()}
/>

<div class="coding" aria-busy={!followed.ready}>
  <div class="controls top">
    <h1>Write it yourself</h1>
    <TaskTabs
      {task}
      isPassed={(task) => !!passed({ task, language })}
      onchoose={(task) => open({ task })}
    />
    <select
      aria-label="Language"
      value={language}
      onchange={(event) => open({ language: event.currentTarget.value as Language })}
    >
      {#each LANGUAGES as each (each)}<option value={each}>{languageNames[each]}</option>{/each}
    </select>
    <div class="menus screen-only">
      {#if !guest}<HandInMenu {submission} isPassed={draft.passed === source} />{/if}
      <MoreMenu
        {submission}
        {draft}
        onmodel={showModel}
        onearlier={(source) => (calledUp.current = { source })}
        onrestart={() => (leaveGuest(false), drafts.replace(assignment))}
      />
    </div>
  </div>
  <LinkFaults faults={followed.faults} isUsable={followed.isUsable} />
  {#if !drafts.isSaved}
    <p class="notice" role="alert" data-role="critical">
      This browser is not keeping your code. Download it, from More, before you leave the page.
    </p>
  {/if}

  <div class="columns awaited">
    <div class="card work">
      {#key task}<Statement {assignment} onmodel={showModel} />{/key}
      {#if guest}
        <div class="guest controls" data-role="candidate">
          <span>
            {#if guest === handedIn}
              <b>From a link{handedIn.name ? `, by ${quoted(handedIn.name)}` : ''}.</b> It runs only if
              you press Check or Run.
            {:else}
              <b>{calledUp.current?.isModel ? 'A model answer.' : 'An earlier version.'}</b> Your own
              program is kept.
            {/if}
          </span>
          <button class="link screen-only" onclick={() => leaveGuest(true)}>Edit a copy</button>
          <button class="link screen-only" onclick={() => leaveGuest(false)}>Back to mine</button>
        </div>
      {:else if replaced.current}
        <div class="guest controls screen-only" data-role="candidate">
          <span>This copy has replaced your program, which is kept under More.</span>
          <button
            class="link"
            onclick={() => (
              drafts.replace(assignment, replaced.current),
              (replaced.current = undefined)
            )}
          >
            Bring mine back
          </button>
        </div>
      {/if}
      <div class="code">
        {#key subject}
          <Editor
            {language}
            {source}
            ontype={guest ? undefined : (typed) => drafts.type(assignment, typed)}
            mark={isStale ? undefined : panel?.lineMark()}
            oncheck={check}
            onrun={run}
          />
        {/key}
      </div>
      <div class="controls actions screen-only">
        <button class="button primary" aria-disabled={!!runner.doing} onclick={check}>Check</button>
        <button class="button" aria-disabled={!!runner.doing} onclick={run}>Run</button>
        <span class="controls">
          <label for={id}>on</label>
          <select
            {id}
            aria-label="Run on"
            value={networks.indexOf(network)}
            onchange={(event) => chooseNetwork(event.currentTarget.selectedIndex)}
          >
            {#each networks as { name }, place (place)}<option value={place}>
                {textOf(name)}
              </option>{/each}
          </select>
        </span>
        {#if !guest && addableTo(source, assignment, passed).length}
          <button
            class="link"
            onclick={() => drafts.type(assignment, withEarlier(source, assignment, passed))}
          >
            Add my earlier functions
          </button>
        {/if}
      </div>
      <div class="result" role="region" aria-label="Result" aria-live="polite" bind:this={words}>
        <JobProgress {runner} />
        {#if !result.current && !runner.doing && !runner.failure}
          <p class="muted screen-only">
            Check tries many networks. Run replays your program on one, line by line.
          </p>
        {:else if result.current}
          <ResultText result={result.current} {isStale}>
            {#if network === owned && !result.current.report}
              <p class="muted legend">{textOf(legendOf(network.problem))}</p>
            {/if}
            {#if result.current.growth && next && !guest}
              <button class="link screen-only" onclick={() => open({ task: next })}>
                Next task: {textOf(taskName[next]())} →
              </button>
            {:else if result.current.recording}
              <button class="link watch screen-only" onclick={() => stage.scrollIntoView()}>
                Watch it run ↓
              </button>
            {/if}
          </ResultText>
        {/if}
      </div>
    </div>
    <div class="stage" class:current={!isStale} bind:this={stage}>
      <RunPanel
        bind:this={panel}
        {assignment}
        problem={network.problem}
        given={network.given}
        result={result.current}
      />
    </div>
  </div>

  <p class="muted foot screen-only">
    For a network of your own, choose “Run your own program on it” under Share in the
    <a href={pageUrl('playground')}>playground</a>. Your code is kept in this browser as you type.
  </p>
</div>

<style>
  .coding {
    --above-player: 6.9rem;
    --least-player: 30rem;
    --player-height: 50rem;
    --height: clamp(var(--least-player), 100svh - var(--above-player), var(--player-height));
  }
  .top {
    position: relative;
    gap: 0.2rem 0.6rem;
    margin-block: 0.45rem;
  }
  h1 {
    margin: 0 0.8rem 0 0;
    font-size: 1.4rem;
  }
  .menus {
    display: flex;
  }
  .notice {
    margin: 0 0 0.4rem;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr);
    gap: 0.9rem;
  }
  .work {
    --most-statement: 40%;
    display: flex;
    flex-direction: column;
    height: var(--height);
    overflow: hidden;
  }
  .work > :global(*) {
    flex: none;
  }
  .work > .code {
    flex: 1 1 0;
    min-height: 6rem;
    border-block: 1px solid var(--rule);
  }
  .guest {
    gap: 0 0.8rem;
    padding: 0.2rem 0.9rem;
    background: var(--tint);
    font-size: 0.88rem;
  }
  .guest span {
    flex: 1 1 14rem;
    overflow-wrap: anywhere;
  }
  .actions {
    gap: 0.2rem 0.5rem;
    padding: 0.5rem 0.9rem;
  }
  .actions .primary {
    margin-right: 0.5rem;
  }
  .actions .link {
    margin-left: auto;
    font-size: 0.9rem;
  }
  .work > .result {
    flex: 0 1 auto;
    padding-inline: 0.9rem;
    overflow-y: auto;
  }
  .result > :global(*) {
    margin: 0 0 0.5rem;
  }
  .legend {
    margin: 0;
  }
  .result .muted {
    font-size: 0.86rem;
  }
  .stage {
    height: var(--height);
    scroll-margin: 0.4rem;
  }
  .foot {
    font-size: 0.9rem;
    overflow-wrap: anywhere;
  }

  @media screen and (width >= 58rem) {
    /* The editor shows the line, as long as it holds the program that ran. */
    .current :global(.player:not(:fullscreen)) {
      --listing-height: 0rem;
      --listing-display: none;
    }
    .watch {
      display: none;
    }
  }
  @media print, (width < 58rem) {
    .coding {
      --above-player: 0.8rem;
      --player-height: 46rem;
    }
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
    .work {
      --most-statement: none;
      --most-editor: 58svh;
      height: auto;
    }
    .work > .code {
      flex: none;
    }
  }
  @media screen and (width < 40rem) {
    h1 {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .menus {
      margin-left: auto;
    }
  }
  @media print {
    .stage {
      height: 34rem;
      break-inside: avoid;
    }
    .stage :global(.fills) {
      height: 100%;
    }
  }
</style>
