// A solution, or Table 2 alone, as a file for Word. It is loaded only when one is asked for.
import { locale } from '$lib/messages/language';
import { textOf, type Message, type Messages } from '$lib/messages/message';
import type { Line, Section } from '$lib/timeline/working';
import {
  AlignmentType,
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TabStopType,
  TextRun,
  type FileChild,
  type IParagraphOptions,
  type IParagraphStyleOptions
} from 'docx';
import { say } from '../messages';
import type { TextTable } from '../pair-table';
import type { Solution } from '../solution';
import { beforeRemark } from '../text';
import { equationsOf, printable } from './equations';
import { matrixTables, pairTableOf, TEXT_WIDTH } from './tables';

export interface Png {
  data: ArrayBuffer | Uint8Array;
  width: number;
  height: number;
}

const font = 'Times New Roman';
const INDENT = 400;
/** In pixels: the width of the text, and about half a page. */
const PICTURE_ROOM = [640, 500];

const paragraph = (words: Messages, options?: IParagraphOptions): Paragraph =>
  new Paragraph({ text: printable(textOf(words)), ...options });

const heading = (words: Message): Paragraph =>
  paragraph(words, { heading: HeadingLevel.HEADING_1 });

function lineOf(labels: readonly string[], line: Omit<Line, 'key'>, style: string): Paragraph {
  const { label, formula, remark, number, derivation, isAnswer } = line;
  const words = (text: string): TextRun => new TextRun({ text: printable(text), bold: isAnswer });
  return new Paragraph({
    style,
    keepNext: !!derivation,
    tabStops: [{ type: TabStopType.RIGHT, position: TEXT_WIDTH }],
    children: [
      ...(label ? [words(`${textOf(label)} `)] : []),
      ...(formula.length ? equationsOf(labels, formula) : []),
      ...(remark ? [words(beforeRemark(formula) + textOf(remark))] : []),
      ...(number ? [new TextRun({ children: [new Tab(), `(${number})`] })] : [])
    ]
  });
}

const sectionOf = (labels: readonly string[], { heading: words, lines }: Section): Paragraph[] => [
  heading(words),
  ...lines.flatMap((line) => [
    lineOf(labels, line, 'Working'),
    ...(line.derivation ? [lineOf(labels, line.derivation, 'Derivation')] : [])
  ])
];

function figureOf({ data, width, height }: Png, caption: Message): Paragraph {
  const scale = Math.min(PICTURE_ROOM[0] / width, PICTURE_ROOM[1] / height);
  const description = textOf(caption);
  const image = new ImageRun({
    type: 'png',
    data,
    transformation: { width: Math.round(scale * width), height: Math.round(scale * height) },
    altText: { name: description, description }
  });
  return new Paragraph({
    alignment: AlignmentType.CENTER,
    spacing: { before: 200 },
    children: [image]
  });
}

const pairsOf = (table: TextTable): FileChild[] => [
  paragraph(table.about, { keepNext: true }),
  pairTableOf(table)
];

function fileOf(title: Message, children: FileChild[]): Promise<Blob> {
  const lineStyle = (id: string, left: number): IParagraphStyleOptions => ({
    id,
    name: id,
    paragraph: {
      indent: { left: left + INDENT, hanging: INDENT },
      spacing: { after: 80 }
    }
  });
  const pageNumber = new TextRun({ children: [PageNumber.CURRENT] });
  return Packer.toBlob(
    new Document({
      title: textOf(title),
      creator: 'Widest Route',
      lastModifiedBy: 'Widest Route',
      styles: {
        default: {
          document: {
            run: { font, size: 24, language: { value: locale() } },
            paragraph: { spacing: { after: 120 } }
          },
          title: { run: { font, size: 34, bold: true }, paragraph: { spacing: { after: 160 } } },
          heading1: {
            run: { font, size: 26, bold: true, color: '000000' },
            paragraph: { keepNext: true, spacing: { before: 260, after: 100 }, outlineLevel: 0 }
          }
        },
        paragraphStyles: [lineStyle('Working', 0), lineStyle('Derivation', INDENT)]
      },
      sections: [
        {
          properties: {
            page: { margin: { top: 1134, right: 1134, bottom: 1134, left: 1134, footer: 567 } }
          },
          footers: {
            default: new Footer({
              children: [new Paragraph({ alignment: AlignmentType.CENTER, children: [pageNumber] })]
            })
          },
          children: [paragraph(title, { heading: HeadingLevel.TITLE }), ...children]
        }
      ]
    })
  );
}

export function solutionFile(solution: Solution, picture: Png, pairs?: TextTable): Promise<Blob> {
  const { network, task, method, working, check } = solution;
  const gap = (): Paragraph => new Paragraph({ spacing: { after: 0 } });
  return fileOf(say.title(), [
    paragraph(say.name()),
    heading(say.problem()),
    paragraph(task),
    paragraph(say.table1(), { keepNext: true, alignment: AlignmentType.CENTER }),
    ...matrixTables(network).flatMap((table) => [table, gap()]),
    paragraph(method),
    ...working.flatMap((section) => sectionOf(network.labels, section)),
    figureOf(picture, say.picture({ hasRoute: !!check })),
    ...(check ? sectionOf(network.labels, check) : []),
    ...(pairs ? [heading(pairs.title), ...pairsOf(pairs)] : [])
  ]);
}

export const pairTableFile = (table: TextTable): Promise<Blob> =>
  fileOf(table.title, pairsOf(table));
