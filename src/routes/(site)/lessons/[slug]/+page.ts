import { loadLesson } from '$lib/course/lessons';
import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params: { slug }, data }) => ({
  ...data,
  slug,
  Body: await (loadLesson(slug) ?? error(404, `There is no lesson "${slug}".`))
});
