import { analyse } from '$lib/algorithms/kotov/analysis';
import { verdictOn } from '$lib/algorithms/kotov/route-check';
import { hasMatrix, type Network } from '$lib/network/network';
import { randomNetwork, seeded, type RandomShape } from '$lib/network/random';
import { buffersOf, deserialize, serialize } from '$lib/network/serialize';
import { pairTable } from '$lib/solver/all-pairs';
import { measure } from '$lib/solver/rivals/record';
import { losses } from '$lib/solver/sensitivity';
import { fewestToStrengthen } from '$lib/solver/strengthening';
import { serveJobs } from '$lib/ui/jobs/serve';
import { arcLines, csvFile, csvLines } from '$lib/write/csv';
import { guardedList, rewrite } from '$lib/write/lists/rewrite';
import { transfer } from 'comlink';
import { networkFile } from '../document/network-file';
import { listRoutes, widenings } from './listings';
import { otherAnswers } from './other-answers';
import { placesFor, readSource } from './read-source';

/** Hands a network's matrix over without copying it. */
const moved = <T>(result: T, network?: Network): T =>
  transfer(result, network ? buffersOf(network) : []);

const jobs = {
  analyse,
  measure,
  listRoutes,
  widenings,
  losses,
  verdictOn,
  fewestToStrengthen,
  rewrite,
  guardedList,
  networkFile,
  placesFor,
  otherAnswers,
  async readSource(...args: Parameters<typeof readSource>) {
    const outcome = await readSource(...args);
    // A matrix is handed over as it is, and only the places need packing.
    const { network } = outcome;
    return moved(network && !hasMatrix(network) ? await serialize(outcome) : outcome, network);
  },
  randomNetwork(shape: RandomShape, seed: number) {
    const network = randomNetwork(shape, seeded(seed));
    return moved(network, network);
  },
  allPairs(network: Network) {
    const best = pairTable(network);
    return moved(best, best);
  },
  csvFile: (network: Network) => csvFile((hasMatrix(network) ? csvLines : arcLines)(network))
};

export type Jobs = typeof jobs;

serveJobs(jobs, deserialize);
