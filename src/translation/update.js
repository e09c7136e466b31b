// Brings each catalogue into step with the source, and lists what is left for its translator.
import { lookUp, readCatalogue, writeCatalogue } from './catalogue.js';
import { faultsOf } from './faults.js';
import { translations } from './languages.js';
import { sourceMessages } from './source.js';

const messages = sourceMessages();
const inSource = new Set(messages.map(({ file, id }) => `${file} ${id}`));

for (const language of translations) {
  const old = readCatalogue(language);
  const find = lookUp(old);
  const unused = old.filter(
    ({ file, id, translation }) => translation && !inSource.has(`${file} ${id}`)
  );
  const entries = messages.map((message) => {
    const moved = unused.find(({ id }) => id === message.id)?.translation;
    return { ...message, translation: find(message.file, message.id) ?? moved ?? '' };
  });
  writeCatalogue(language, entries);

  for (const { file, id, translation } of unused)
    if (!messages.some((message) => message.id === id))
      console.log(`${language}: ${file} no longer has "${id}", which was "${translation}".`);
  for (const entry of entries)
    for (const fault of faultsOf(entry, entry.translation, language)) {
      console.log(`${language}: ${entry.file}: "${entry.id}": ${fault}`);
      process.exitCode = 1;
    }
}
