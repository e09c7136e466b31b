// The lesson's listings are really run, while the site is built, so that the lesson needs no Python.
import { matrixOf } from '$lib/algorithms/program/timeline';
import { BUDGET, LANGUAGES, type Language, type Step } from '$lib/runtime/call';
import { highlight } from '$lib/runtime/highlight';
import { runnerOf } from '$lib/runtime/in-process.server';
import { joined, listingOf } from '$lib/runtime/listings';
import { record } from '$lib/runtime/record';
import { LISTED_PROBLEM, type Listings, type RecordedListing } from './models/listing';

/** The first call's steps alone. What it reads through another function counts for the line that calls that. */
function steppingOver(steps: Step[]): Step[] {
  let reads: number[] = [];
  return steps.flatMap((step) => {
    reads = [...reads, ...step.reads];
    if (step.call !== steps[0].call) return [];
    const own = { ...step, reads: [...new Set(reads)] };
    reads = [];
    return own;
  });
}

/** `names` are the listing that is shown, and any that it calls. */
async function recorded(names: string[], language: Language): Promise<RecordedListing> {
  const parts = names.map((name) => listingOf(name, language));
  const { network, from, to } = LISTED_PROBLEM;
  const source = joined(parts, language);
  const [name] = /\w+(?=\()/.exec(source)!;
  const call = { source, name, matrix: matrixOf(network), rest: [from, to], budget: BUDGET };
  const recording = await record(runnerOf(language), call);
  if (recording.ending.kind !== 'returned')
    throw new Error(`The listing "${names[0]}" does not run in ${language}.`);
  return {
    source,
    listing: highlight({ language, source: parts[0] }),
    recording: { ...recording, steps: steppingOver(recording.steps) }
  };
}

export async function recordListings(): Promise<Listings> {
  const listings: Record<string, Record<string, RecordedListing>> = {};
  for (const names of [['method'], ['squared'], ['route', 'squared']])
    for (const language of LANGUAGES)
      (listings[names[0]] ??= {})[language] = await recorded(names, language);
  return listings as Listings;
}
