// How CodeMirror is set up.
import type { Language } from '$lib/runtime/call';
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { pythonLanguage } from '@codemirror/lang-python';
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting
} from '@codemirror/language';
import { EditorState, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

/** The line that the replay is at, or that went wrong. */
export interface LineMark {
  line: number;
  isFault?: boolean;
}

export const markLine = StateEffect.define<LineMark | undefined>();

const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, state: { doc } }) {
    const effect = effects.findLast((each) => each.is(markLine));
    if (!effect) return marks.map(changes);
    const mark = effect.value as LineMark | undefined;
    if (!mark) return Decoration.none;
    const look = Decoration.line({
      attributes: { 'data-role': mark.isFault ? 'critical' : 'read' }
    });
    return Decoration.set(look.range(doc.line(Math.min(mark.line, doc.lines)).from));
  },
  provide: (field) => EditorView.decorations.from(field)
});

/** A long line goes on further in than it began, so that Python's indents can still be read. */
const hangingIndents = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, at) => {
      const { text, from } = doc.line(at + 1);
      const style = `--hang: ${Math.min(/^ */.exec(text)![0].length + 2, 22)}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    })
  )
);

/**
 * A keyboard or a dictation may type several lines at once. Left to the browser, that can join two lines
 * where the part of a long text that is drawn begins.
 */
const wholeLines = EditorView.domEventHandlers({
  beforeinput(event, view) {
    if (event.inputType !== 'insertText' || !event.data?.includes('\n')) return false;
    if (view.state.readOnly) return true;
    // The editor may not have heard of the latest selection yet.
    const range = getSelection()!.getRangeAt(0);
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    const insert = view.state.toText(event.data);
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      scrollIntoView: true,
      userEvent: 'input.paste'
    });
    return true;
  }
});

export const extensionsFor = (language: Language, isReadOnly: boolean): Extension => [
  { python: pythonLanguage, javascript: javascriptLanguage }[language],
  indentUnit.of(language === 'python' ? '    ' : '  '),
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  syntaxHighlighting(classHighlighter),
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    ...(isReadOnly ? [] : [indentWithTab])
  ]),
  EditorView.lineWrapping,
  hangingIndents,
  wholeLines,
  markedLine,
  EditorState.readOnly.of(isReadOnly)
];
