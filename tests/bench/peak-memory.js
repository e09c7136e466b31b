// Runs one piece of work in a process of its own, and prints its time and how far it raised the peak memory.
import { readFileSync } from 'node:fs';
import { readNetwork, solve } from '../../dist/lib/index.js';
import { pairs, random } from './inputs.js';

const [work, argument] = process.argv.slice(2);
const [before, start] = [process.memoryUsage.rss(), performance.now()];
const network =
  work === 'solve' ? random(Number(argument)) : (await readNetwork(readFileSync(argument))).network;
const time = performance.now() - start;
if (work !== 'read') for (const pair of pairs(network.size, 10)) solve(network, ...pair);
const peak = process.resourceUsage().maxRSS * 1024;
console.log(JSON.stringify({ time, peak, bytes: peak - before, size: network.size }));
