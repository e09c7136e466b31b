import { readdirSync, readFileSync } from 'node:fs';
import { messagesIn } from './extract.js';

/** @param {string} file from `src` */
export const isTranslated = (file) => /^(lib|routes)\/.*(?<!\.d)\.(ts|svelte)$/.test(file);

/** The files that may hold messages, by their paths from `src`. */
export const sourceFiles = () =>
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter(isTranslated)
    .sort();

/** Every message of the source, once for each file that has it. */
export const sourceMessages = () =>
  sourceFiles().flatMap((file) => {
    const messages = messagesIn(readFileSync(`src/${file}`, 'utf8'), file);
    return [...new Map(messages.map((message) => [message.id, { file, ...message }])).values()];
  });
