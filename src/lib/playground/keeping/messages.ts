import { counted, listed, quoted } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';

const ACTIONS = {
  rename: 'the renaming',
  duplicate: 'the copy',
  delete: 'the deletion',
  restore: 'the restoring'
};
export type LibraryAction = keyof typeof ACTIONS;

export const libraryMessage = defineMessages('library', {
  renamed: (name: string) => `Renamed ${quoted(name)}.`,
  duplicated: (name: string) => `Duplicated ${quoted(name)}.`,
  deleted: (name: string) => `Deleted ${quoted(name)}.`,
  undo: (action: LibraryAction) => `Undo ${ACTIONS[action]}`,
  undone: (action: LibraryAction) => `Took back ${ACTIONS[action]}.`,
  damaged: (name: string) => `${quoted(name)} cannot be opened: its record is damaged.`,
  gone: (name: string) => `${quoted(name)} cannot be opened: another tab has deleted it.`,
  notSaved: (names: string[]) =>
    `Too damaged to save, and left out of the file: ${listed(names.map(quoted))}.`,
  notBackup: (file: string) =>
    `${quoted(file)} cannot be restored: it was not saved from My networks.`,
  badBackup: (file: string) =>
    `${quoted(file)} cannot be restored: it is damaged, or was made by a newer version of Widest Route.`,
  restored: (count: number) => `Restored ${counted(count, 'network')}.`,
  alreadyHere: (count: number) => `${count} ${count > 1 ? 'were' : 'was'} here already.`,
  /** A network whose name is lost goes by its number in the file. */
  notRestored: (names: (string | number)[]) =>
    `Too damaged to restore: ${listed(names.map((name) => (typeof name === 'number' ? `number ${name}` : quoted(name))))}.`
});
