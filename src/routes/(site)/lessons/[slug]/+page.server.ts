import { recordListings } from '$lib/course/listings.server';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ params: { slug } }) =>
  slug === 'program' ? { listings: await recordListings() } : {};
