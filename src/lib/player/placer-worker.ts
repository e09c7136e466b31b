import { partOf, type Excerpt } from '$lib/layout/excerpt';
import { layOut } from '$lib/layout/graphviz';
import { deserialize } from '$lib/network/serialize';
import { heartOf, surroundingsOf, type Inquiry } from '$lib/replay/surroundings';
import { serveJobs } from '$lib/ui/jobs/serve';

/** The excerpt on show is kept while it holds the answer, so that closing a road seldom reshuffles it. */
async function layOutExcerpt(inquiry: Inquiry, shown?: Excerpt): Promise<Excerpt> {
  const [heart, drawn] = [heartOf(inquiry), new Set(shown?.vertices)];
  if (shown && heart.every((vertex) => drawn.has(vertex))) return shown;
  const vertices = surroundingsOf(inquiry.network, heart);
  return { vertices, points: (await layOut(partOf(inquiry.network, vertices))).points };
}

const jobs = { layOut, layOutExcerpt };

export type Jobs = typeof jobs;

serveJobs(jobs, deserialize);
