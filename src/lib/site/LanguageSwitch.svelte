<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { AddressBar } from '$lib/links/address-bar';
  import { language, SOURCE_LANGUAGE, type SiteLanguage } from '$lib/messages/language';
  import { carryTo } from '$lib/ui/carried-state';
  import { languages, twinUrl } from './languages';

  const OFFERED = 'widest-route:language-offered';
  let offered = $state.raw<SiteLanguage>();

  /** True only the first time. Without storage the offer would come on every page, so it never does. */
  function takeOffer(): boolean {
    try {
      const isFirst = !localStorage.getItem(OFFERED);
      localStorage.setItem(OFFERED, '1');
      return isFirst;
    } catch {
      return false;
    }
  }

  afterNavigate(() => {
    const [preferred] = navigator.languages.flatMap((tag) =>
      languages.filter(({ code }) => code === tag.split('-')[0])
    );
    // Whoever has been on a translated page needs no telling that there is one.
    const isDue = !!preferred?.offer && takeOffer();
    offered = isDue && language === SOURCE_LANGUAGE ? preferred : undefined;
  });

  /** The address changes with every step, so the link learns of it only as it is used. */
  function follow({ currentTarget: link }: { currentTarget: HTMLAnchorElement }): void {
    AddressBar.flushAll();
    link.hash = location.hash;
    carryTo(link.pathname);
  }

  const linkTo = (code: string): Record<string, unknown> => ({
    href: twinUrl(code),
    hreflang: code,
    rel: 'external',
    onclick: follow,
    onpointerdown: follow
  });
</script>

{#each languages.filter(({ code }) => code !== language) as { code, name } (code)}
  <a class="switch" lang={code} aria-label={name} {...linkTo(code)}>
    {name.slice(0, 3)}<span>{name.slice(3)}</span>
  </a>
{/each}
{#if offered}
  <p class="card" lang={offered.code}>
    <a {...linkTo(offered.code)}>{offered.offer}</a>
    <button class="button quiet small" onclick={() => (offered = undefined)}>
      {offered.decline}
    </button>
  </p>
{/if}

<style>
  /* A system font: no page fetches another alphabet's for one word. */
  .switch,
  p {
    font-family: system-ui, sans-serif;
  }
  .switch {
    padding-block: 0.5rem;
    color: var(--muted);
    font-size: 0.88em;
    text-decoration: none;
    white-space: nowrap;
  }
  .switch:hover {
    text-decoration: underline 2px;
    text-underline-offset: 0.4em;
  }
  /* It floats, so that the page does not move when it comes or goes. */
  p {
    position: fixed;
    z-index: 9;
    inset: auto var(--gutter) 0.75rem auto;
    display: flex;
    align-items: center;
    gap: 0.6rem;
    margin: 0;
    padding: 0.3rem 0.4rem 0.3rem 0.8rem;
    font-size: 0.88rem;
    box-shadow: 0 2px 12px #0002;
  }
  @media (max-width: 30rem) {
    span {
      display: none;
    }
  }
</style>
