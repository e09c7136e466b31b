// The package's public interface. Whatever is exported here must keep working in every release.
export { readNetwork } from './read/read.js';
export type { ReadOptions } from './read/context.js';
export { allPairs } from './solver/all-pairs.js';
export { fromArcs } from './network/from-arcs.js';
export { fromMatrix, type Network } from './network/network.js';
export { optimalRoutes } from './solver/routes.js';
export { solve, type Solution } from './solver/solve.js';
export type { Step, TraceOptions } from './solver/steps.js';
export { trace } from './solver/trace.js';
