<script lang="ts">
  import AssignmentButton from '$lib/coding/teaching/AssignmentButton.svelte';
  import { plainLink } from '$lib/links/write-link';
  import { onTable1 } from '$lib/network/examples';
  import PageHead from '$lib/site/PageHead.svelte';
  import { pageUrl } from '$lib/ui/page-url';

  const slidesOf = (from: number, to: number): string =>
    pageUrl('slides', plainLink({ ...onTable1(from, to), rule: 'paper', step: 0 }));
</script>

<PageHead
  title="For teachers"
  description="Slides for the lecture, homework in as many variants as you have students, and one table of what they hand in."
/>

<h1>For teachers</h1>
<p class="muted">You need no account, and neither do your students.</p>
<div class="jobs">
  <section class="card">
    <h2>Give the lecture</h2>
    <p>
      Each step of a run is a slide, which you can present, print or save as an animation. For a
      network of your own, enter it in the <a href={pageUrl('playground')}>playground</a>, and
      choose
      <b>Slides</b> under <b>Options</b>. <b>Predict</b>, in the same menu, lets the class make each
      move. <b>Compare</b> has slides too, for the method beside Dijkstra’s algorithm.
    </p>
    <div class="controls">
      <a class="button primary" href={slidesOf(6, 2)}>Slides of Example 1</a>
      <a class="button" href={slidesOf(5, 3)}>Slides of Example 2</a>
    </div>
  </section>
  <section class="card">
    <h2>Set the homework</h2>
    <p>
      Give each student a variant, on paper or as a link to practice that marks every step. The key
      has the full working. For variants of your own matrix, enter it in the
      <a href={pageUrl('playground')}>playground</a>, and choose <b>Set it as homework</b> under
      <b>Share</b>.
    </p>
    <div class="controls">
      <a class="button primary" href={pageUrl('practice/worksheet')}>Make a worksheet</a>
    </div>
  </section>
  <section class="card">
    <h2>Set a program</h2>
    <p>
      The code page has five tasks in Python or JavaScript, from the first estimate to the route. It
      checks each program, and replays a wrong one on a small network. For another language or your
      own judge, download the statement, the starters and the tests with their answers.
    </p>
    <div class="controls">
      <a class="button primary" href={pageUrl('code', 'task=first-estimate')}>See the tasks</a>
      <AssignmentButton />
    </div>
  </section>
  <section class="card">
    <h2>Take it in</h2>
    <p>
      A student who has finished chooses <b>Hand it in</b>, and sends you a link. Paste them all at
      once to see each student’s result, replay their moves, check their programs, and learn which
      mistakes to go over in class.
    </p>
    <div class="controls">
      <a class="button primary" href={pageUrl('practice/class')}>Mark a class</a>
    </div>
  </section>
</div>

<style>
  h1 {
    margin: 1.5rem 0 0;
  }
  .jobs {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr));
    gap: 1rem;
  }
  section {
    display: flex;
    flex-direction: column;
    padding: 1rem clamp(0.8rem, 2vw, 1.3rem) 1.2rem;
  }
  h2 {
    margin: 0;
  }
  section p {
    flex: 1;
  }
</style>
