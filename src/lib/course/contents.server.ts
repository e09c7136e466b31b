import { slugOf, type Lesson } from './lessons';

const metadata = import.meta.glob<Omit<Lesson, 'slug'>>('$lessons/*.md', {
  import: 'metadata',
  eager: true
});

/** The course, in the order of its file names. */
export const lessons: Lesson[] = Object.keys(metadata)
  .sort()
  .map((path) => ({ ...metadata[path], slug: slugOf(path) }));
