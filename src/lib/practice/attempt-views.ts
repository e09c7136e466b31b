import { graphView, matrixView, treeView, workingView } from '$lib/views/standard-views.svelte';
import type { View } from '$lib/views/view';
import './attempt-views.css';

export const attemptViews: View[] = [
  graphView,
  matrixView,
  { ...workingView, alternatives: [treeView] }
];
