// The site's own programs: the lesson's listings, and the tasks' model answers.
import type { Language } from './call';

export const extensions: Record<Language, string> = { python: 'py', javascript: 'js' };

const files = import.meta.glob<string>('/content/programs/*', {
  query: '?raw',
  import: 'default',
  eager: true
});

export const listingOf = (name: string, language: Language): string =>
  files[`/content/programs/${name}.${extensions[language]}`];

/** Functions one under another, as each language spaces them. */
export const joined = (parts: readonly string[], language: Language): string =>
  `${parts.map((part) => part.trimEnd()).join(language === 'python' ? '\n\n\n' : '\n\n')}\n`;
