<script lang="ts" generics="Shown extends Slide">
  import PlayerShell from '$lib/player/PlayerShell.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';
  import type { Slide } from '../models/slide';

  interface Props {
    name: string;
    slides: Shown[];
    caption?: Snippet;
    children: Snippet<[slide: Shown]>;
  }

  const { name, slides, caption, children }: Props = $props();
  let step = $state(0);
  const slide = $derived(slides[step]);
</script>

<Figure {name} bare {caption}>
  <PlayerShell
    {name}
    title={slide.title}
    narration={slide.narration}
    bind:step
    last={slides.length - 1}
  >
    {@render children(slide)}
  </PlayerShell>
</Figure>
