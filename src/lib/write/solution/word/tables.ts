import { textWidth } from '$lib/layout/text';
import { textOf } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import {
  AlignmentType,
  HeightRule,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextDirection,
  TextRun,
  VerticalAlignTable,
  WidthType
} from 'docx';
import { say } from '../messages';
import type { TextTable } from '../pair-table';
import { entryTexts } from '../solution';
import { printable } from './equations';

/** In twentieths of a point, as all lengths here are: an A4 page less its margins. */
export const TEXT_WIDTH = 9638;
const PADDING = 70;

const HANGING = 200;

interface Layout {
  widths: number[];
  /** In points. */
  type: number;
  /** With it, the column headings stand on end in a row of this height. */
  upright?: number;
  /** Whether the first column holds headings too, and the entries are centred. */
  isMatrix: boolean;
}

function tableOf(rows: string[][][], { widths, type, upright, isMatrix }: Layout): Table {
  function cellOf(lines: string[], row: number, column: number): TableCell {
    const isHeading = !row || (isMatrix && !column);
    const isTurned = !!upright && !row && column > 0;
    const isCentred = isMatrix && !isTurned && !(upright && !column);
    return new TableCell({
      width: { size: widths[column], type: WidthType.DXA },
      verticalAlign:
        isMatrix && lines.length < 2 ? VerticalAlignTable.CENTER : VerticalAlignTable.TOP,
      textDirection: isTurned ? TextDirection.BOTTOM_TO_TOP_LEFT_TO_RIGHT : undefined,
      shading: isHeading ? { fill: 'F0F0F0' } : undefined,
      children: (lines.length ? lines : ['']).map(
        (line, at) =>
          new Paragraph({
            alignment: isCentred ? AlignmentType.CENTER : AlignmentType.LEFT,
            spacing: { before: 20, after: 20 },
            // A route that wraps must not run into the next.
            indent: isMatrix ? undefined : { left: HANGING, hanging: HANGING },
            keepNext: isMatrix && row < rows.length - 1,
            children: [
              new TextRun({
                text: printable(line),
                size: 2 * type,
                bold: isHeading || (isMatrix && !at && lines.length > 1)
              })
            ]
          })
      )
    });
  }
  return new Table({
    alignment: AlignmentType.CENTER,
    layout: TableLayoutType.FIXED,
    width: { size: widths.reduce((a, b) => a + b), type: WidthType.DXA },
    columnWidths: widths,
    margins: { left: PADDING, right: PADDING },
    rows: rows.map(
      (cells, row) =>
        new TableRow({
          tableHeader: !row,
          cantSplit: true,
          height: upright && !row ? { value: upright, rule: HeightRule.ATLEAST } : undefined,
          children: cells.map((lines, column) => cellOf(lines, row, column))
        })
    )
  });
}

/** Bold Times is a little wider than the face that is measured. */
const widthOf = (texts: readonly string[], type: number): number =>
  Math.ceil(22 * Math.max(...texts.map((text) => textWidth(text, type)))) + 2 * PADDING;

/** A longer name wraps. */
const LONGEST_NAME = 2500;

/** The matrix in the largest type that fits the page. One that is still too wide comes in parts. */
export function matrixTables(network: Network): Table[] {
  const { labels, size } = network;
  const [entries, corner] = [entryTexts(network), textOf(say.corner())];

  function layoutAt(
    type: number,
    isUpright: boolean
  ): { first: number; column: number } & Omit<Layout, 'widths'> {
    const name = widthOf(labels, type);
    const heading = isUpright ? 2 * PADDING + 24 * type * Math.ceil(name / LONGEST_NAME) : name;
    return {
      type,
      isMatrix: true,
      upright: isUpright ? Math.min(name, LONGEST_NAME) : undefined,
      first: Math.min(widthOf([...labels, corner], type), LONGEST_NAME),
      column: Math.max(widthOf(entries.flat(), type), heading, 48 * type)
    };
  }
  const layouts = [layoutAt(11, false), layoutAt(10, false), layoutAt(10, true), layoutAt(9, true)];
  const { first, column, ...layout } =
    layouts.find(({ first, column }) => first + size * column <= TEXT_WIDTH) ?? layouts.at(-1)!;
  const parts = Math.ceil(size / Math.max(1, Math.floor((TEXT_WIDTH - first) / column)));
  const count = Math.ceil(size / parts);

  return Array.from({ length: Math.ceil(size / count) }, (_, part) => {
    const within = (texts: readonly string[]): string[] =>
      texts.slice(part * count, (part + 1) * count);
    const rows = [
      [corner, ...within(labels)],
      ...entries.map((row, at) => [labels[at], ...within(row)])
    ];
    return tableOf(
      rows.map((cells) => cells.map((text) => [text])),
      { ...layout, widths: rows[0].map((_, at) => (at ? column : first)) }
    );
  });
}

export function pairTableOf({ rows, isMatrix }: TextTable): Table {
  const type = isMatrix && rows.length <= 7 ? 10 : 9;
  const wanted = (column: number, most: number): number =>
    Math.min(
      widthOf(
        rows.flatMap((cells) => cells[column]),
        type
      ),
      most
    );
  // A heading may wrap between its words, but not inside one.
  const forNumbers = (): number =>
    Math.max(wanted(2, 1200), widthOf(rows[0][2][0].split(' '), type) + HANGING);
  const fixed = isMatrix ? [wanted(0, 1000)] : [wanted(0, 1900), wanted(1, 1900), forNumbers()];
  const rest = rows[0].length - fixed.length;
  const share = Math.floor((TEXT_WIDTH - fixed.reduce((a, b) => a + b)) / rest);
  return tableOf(rows, { widths: [...fixed, ...Array<number>(rest).fill(share)], type, isMatrix });
}
