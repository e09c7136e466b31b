<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import MarksTable from '$lib/ui/MarksTable.svelte';
  import { addressOf, pageUrl } from '$lib/ui/page-url';
  import { download } from '$lib/write/download';
  import { check, type Report } from '../checking/check';
  import { ProgramRunner } from '../runner.svelte';
  import { cellsOf, mistakesAmong, programsCsv, say, type ClassPrograms } from './class-programs';

  const { programs, repeats }: Omit<ClassPrograms, 'faults'> = $props();
  const runner = new ProgramRunner();
  /** By link, so that pasting more does not undo them. */
  let reports = $state.raw<Record<string, Report>>({});
  const unchecked = $derived(programs.filter(({ fields }) => !reports[fields]));
  const mistakes = $derived(mistakesAmong(programs.flatMap(({ fields }) => reports[fields] ?? [])));

  async function checkAll(): Promise<void> {
    const queue = unchecked;
    for (const [at, program] of queue.entries()) {
      const doing = textOf(say.checking({ number: at + 1, all: queue.length }));
      const report = await runner.run(program.language, doing, (run, progress) =>
        check(run, program, progress)
      );
      if (!report) return;
      runner.close();
      reports = { ...reports, [program.fields]: report };
    }
  }

  const save = (): void =>
    download(
      'programs.csv',
      programsCsv(programs, reports, (fields) => addressOf('code', fields))
    );
</script>

<MarksTable
  name="Programs"
  heading={textOf(say.count({ programs: programs.length, repeats }))}
  ondownload={save}
>
  {#snippet intro()}
    <p class="muted screen-only">
      No program runs until you ask. Each then runs apart from this page and from the others, which
      takes a few seconds in Python. Click a name to see that student’s program.
    </p>
    {#if unchecked.length && !runner.doing}
      <p class="screen-only">
        <button class="button primary" onclick={checkAll}>Check the programs</button>
      </p>
    {/if}
    <JobProgress {runner} />
    {#if mistakes.length}<p><b>To go over in class:</b> {mistakes.map(textOf).join('; ')}.</p>{/if}
  {/snippet}
  <thead>
    <tr>
      <th scope="col">Name</th>
      <th scope="col">Task</th>
      <th scope="col" class="extra">Language</th>
      <th scope="col">Result</th>
      <th scope="col">Note</th>
    </tr>
  </thead>
  <tbody>
    {#each programs as program (program.name + program.fields)}
      {@const report = reports[program.fields]}
      {@const { task, language, result, note } = cellsOf(program, report)}
      <tr>
        <th scope="row">
          <a href={pageUrl('code', program.fields)} target="_blank"><bdi>{program.name}</bdi></a>
        </th>
        <td>{task}</td>
        <td class="extra">{language}</td>
        <td class:muted={!report} class:bad={report && report.verdict !== 'pass'}>{result}</td>
        <td>{note}</td>
      </tr>
    {/each}
  </tbody>
</MarksTable>
