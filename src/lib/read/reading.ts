import type { Network } from '../network/network.js';

export const FORMATS = ['matrix', 'edges', 'graphml', 'dot', 'xlsx'] as const;
export const LABELS = ['both', 'top', 'left', 'none'] as const;
export const DECIMALS = ['point', 'comma'] as const;
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1251', 'windows-1252'] as const;

/** Each option settles something that the reader would otherwise work out or ask about. */
export interface ReadOptions {
  format?: (typeof FORMATS)[number];
  /** The column (by name, or number from 1) or attribute that holds the capacities. */
  capacity?: string;
  /** The columns of an edge list that hold each arc's two ends. */
  source?: string;
  target?: string;
  /** Every arc runs both ways. */
  undirected?: boolean;
  /** `none` reads an infinite entry as no arc. */
  infinity?: 'none';
  /** Where a matrix has its labels. */
  labels?: (typeof LABELS)[number];
  decimal?: (typeof DECIMALS)[number];
  encoding?: (typeof ENCODINGS)[number];
  /** The sheet of a workbook, by name. */
  sheet?: string;
}

export interface Reading {
  network: Network;
  /** The first says how the input was read; the rest say what was dropped or assumed. */
  notes: string[];
}

/** What the stages of one reading share. */
export interface Context {
  options: ReadOptions;
  notes: string[];
  /** Filled with an edge list's columns or a graph's attributes, for the user to choose from. */
  columns: string[];
  progress: (share: number) => void;
}
