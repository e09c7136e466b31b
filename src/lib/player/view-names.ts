/** The views, by the names that an embed's link uses. */
export const viewNames = {
  graph: 'Graph',
  matrix: 'Matrix',
  tree: 'Tree',
  estimates: 'Estimates',
  steps: 'Steps'
};
export type ViewName = keyof typeof viewNames;
export const allViews = Object.keys(viewNames) as ViewName[];

/** The steps stand in the replay's top line; any other view can lead. */
export const panelsOf = (views: readonly ViewName[]): ViewName[] =>
  allViews.filter((view) => view !== 'steps' && views.includes(view));
