import { msg } from '$lib/messages/message';
import type { Component } from 'svelte';

/** The parts of the course, in order, by the name that a lesson's front matter uses. */
export const parts = {
  path: {
    title: msg`The short path`,
    aim: msg`These five lessons teach you to solve the problem by hand.`
  },
  further: {
    title: msg`Going further`,
    aim: msg`See why the method works and what else it is good for, in any order.`
  }
};

export interface Lesson {
  slug: string;
  title: string;
  summary: string;
  part: keyof typeof parts;
  /** The names of its quick questions. */
  questions: string[];
}

export const slugOf = (path: string): string => path.replace(/^.*\/\d+-|\.md$/g, '');

const bodies = import.meta.glob<Component>('$lessons/*.md', { import: 'default' });

/** Each lesson is a script of its own, fetched when it is opened. */
export const loadLesson = (slug: string): Promise<Component> | undefined =>
  Object.entries(bodies).find(([path]) => slugOf(path) === slug)?.[1]();
