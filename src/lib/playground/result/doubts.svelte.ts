import type { RaisedDoubt } from '$lib/doubts/other-reading';
import { msg } from '$lib/messages/message';
import { untrack } from 'svelte';
import type { DocumentEditor } from '../document/editor.svelte';
import { playgroundRunner } from '../jobs/runner';
import type { Solved } from '../solver.svelte';

/** Solves the question under each other reading of the input: in a worker, and once the answer is on show. */
export class Doubts {
  /** Those that would change the answer. While `isPending`, they are an earlier question's. */
  readonly raised: RaisedDoubt[];
  readonly isPending: boolean;
  /** Whether the input leaves anything in doubt, for this question or another. */
  readonly hasAny: boolean;
  #found = $state.raw<{ question: unknown; raised: RaisedDoubt[] }>();

  constructor(editor: DocumentEditor, answer: () => Solved | undefined) {
    const runner = playgroundRunner();
    const [solved, doubts] = $derived([answer(), editor.findings?.doubts ?? []]);
    const { network, from, to } = $derived(editor.problem);
    const hasAny = $derived(
      !editor.isStale && from !== to && (doubts.length > 0 || !!network.unrated)
    );
    const isReading = $derived(!!editor.reader.doing);
    const question = $derived(hasAny && solved && !isReading ? { solved, doubts } : undefined);
    this.hasAny = $derived(hasAny);
    this.raised = $derived(hasAny ? (this.#found?.raised ?? []) : []);
    this.isPending = $derived(!question || this.#found?.question !== question);

    $effect(() => {
      const asked = question;
      if (!hasAny) this.#found = undefined;
      untrack(async () => {
        if (!asked) return runner.cancel();
        const { doc, file, options } = editor;
        const reading = { source: file?.blob ?? doc.text, options, doubts: asked.doubts };
        const bare = {
          ...doc,
          text: '',
          positions: undefined,
          network: { ...network, positions: undefined }
        };
        const raised = await runner.run(msg`Trying other readings`, (jobs) =>
          jobs.otherAnswers(bare, asked.solved.analysis.capacity, reading)
        );
        if (raised || runner.failure) this.#found = { question: asked, raised: raised ?? [] };
      });
    });
  }
}
