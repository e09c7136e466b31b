import { partOf, type Excerpt } from '$lib/layout/excerpt';
import { layOut } from '$lib/layout/graphviz';
import { deserialize } from '$lib/network/serialize';
import { serveJobs } from '$lib/ui/jobs/serve';
import { coreOf, surroundingsOf, type Query } from './surroundings';

/** The excerpt on show is kept while it holds the answer, so that closing a road seldom reshuffles it. */
async function layOutExcerpt(query: Query, shown?: Excerpt): Promise<Excerpt> {
  const [core, drawn] = [coreOf(query), new Set(shown?.vertices)];
  if (shown && core.every((vertex) => drawn.has(vertex))) return shown;
  const vertices = surroundingsOf(query.network, core);
  return { vertices, points: (await layOut(partOf(query.network, vertices))).points };
}

const jobs = { layOut, layOutExcerpt };

export type Jobs = typeof jobs;

serveJobs(jobs, deserialize);
