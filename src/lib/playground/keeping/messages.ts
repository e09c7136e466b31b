import { counted, listed, quoted } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';

const ACTIONS = {
  rename: msg`the renaming`,
  duplicate: msg`the copy`,
  delete: msg`the deletion`,
  restore: msg`the restoring`
};
export type LibraryAction = keyof typeof ACTIONS;

export const libraryMessage = defineMessages('library', {
  renamed: (name: string) => msg`Renamed ${quoted(name)}.`,
  duplicated: (name: string) => msg`Duplicated ${quoted(name)}.`,
  deleted: (name: string) => msg`Deleted ${quoted(name)}.`,
  undo: (action: LibraryAction) => msg`Undo ${ACTIONS[action]}`,
  undone: (action: LibraryAction) => msg`Took back ${ACTIONS[action]}.`,
  damaged: (name: string) => msg`${quoted(name)} cannot be opened: its record is damaged.`,
  gone: (name: string) => msg`${quoted(name)} cannot be opened: another tab has deleted it.`,
  notSaved: (names: string[]) =>
    msg`Too damaged to save, and left out of the file: ${listed(names.map(quoted))}.`,
  notBackup: (file: string) =>
    msg`${quoted(file)} cannot be restored: it was not saved from My networks.`,
  badBackup: (file: string) =>
    msg`${quoted(file)} cannot be restored: it is damaged, or was made by a newer version of Widest Route.`,
  restored: (count: number) => msg`Restored ${counted(count, 'network')}.`,
  alreadyHere: (count: number) => msg`${counted(count, 'was', 'were')} here already.`,
  /** A network whose name is lost goes by its number in the file. */
  notRestored: (names: (string | number)[]) =>
    msg`Too damaged to restore: ${listed(names.map((name) => (typeof name === 'number' ? msg`number ${name}` : quoted(name))))}.`
});
