import { createContext } from 'svelte';

/** What a choice knows of its question. */
export const [getQuestion, setQuestion] = createContext<{
  readonly solved: boolean;
  solve: () => void;
}>();
