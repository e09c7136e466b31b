import { counted, grouped } from '$lib/messages/format';
import { defineMessages, marked, msg } from '$lib/messages/message';
import { p, term } from '$lib/messages/terms';

export const VILLAGES = { from: msg`Upton`, to: msg`Overby` };
type Village = { village: keyof typeof VILLAGES };
type Water = { water: number };

export const metres = (height: number): string => msg`${grouped(height)}\u00a0m`;
const { from: start, to: target } = VILLAGES;

export const say = defineMessages('flood', {
  drowned: (v: Water & Village) =>
    msg`At ${metres(v.water)}, ${VILLAGES[v.village]} itself is under water. Lower the water.`,
  cutOff: (v: Water & { isNear: boolean }) =>
    msg`At ${metres(v.water)} the yellow land is all that ${start} can reach, and ${target} is not on it. Lower the water${v.isNear ? ' just a little' : ''}.`,
  stillDry: (v: Water) =>
    msg`At ${metres(v.water)} you can still walk from ${start} to ${target}. How much higher can the water go?`,
  atLimit: (v: { isExact: boolean }) =>
    v.isExact ? msg`That is as high as the water can go.` : msg`You are very close.`,
  limit: (v: Water & Partial<Village>) =>
    marked`${v.village ? `${VILLAGES[v.village]} itself is the lowest point of the route` : 'Every route must cross this pass or a lower one'}, so the ${term.optimalRoute} stays dry up to ${metres(v.water)}, and no route lasts longer.`,

  firstLevel: (v: Water & Village) =>
    msg`No arc ${v.village === 'from' ? `from ${start}` : `into ${target}`} is higher than ${metres(v.water)}, so the water starts there.`,
  passComesOut: (v: Water & { gained: number }) =>
    msg`At ${metres(v.water)} a pass comes out, and ${grouped(v.gained)} more points are within reach at a stroke.`,
  shoreCreeps: (v: Water & { gained: number }) =>
    msg`At ${metres(v.water)}, the shore has crept out by ${v.gained > 1 ? `${grouped(v.gained)} points` : 'one point'}.`,
  fallsTo: (v: Water) =>
    marked`The ${term.widestWayOut} is the highest ground just off the shore, so the water falls straight to ${metres(v.water)}.`,
  arrives: () => msg`${target} is on the yellow land.`,
  answer: (v: Water & { method: number; simple: number }) =>
    marked`The ${term.optimalRoute} stays dry up to ${metres(v.water)}. The method tried ${v.method > 1 ? `${grouped(v.method)} levels` : 'one level'}, where the simple rule tries ${v.simple > 1 ? grouped(v.simple) : 'one too'}.`,

  patch: (v: Water) =>
    marked`With the water at ${metres(v.water)}, the blue arcs are just dry, so they make up the ${term.thresholdSet}. If the water rose any higher, the ${term.criticalArc} would go under, and ${start} could reach only the points inside the ${term.fence}.`
});

export const labels = defineMessages('floodLabels', {
  subject: () => msg`The route from ${start} to ${target} that stays dry the longest`,
  iteration: (v: Water & { t: number }) => msg`Iteration ${v.t} · ${p(v.t)} = ${metres(v.water)}`,
  finished: (v: Water) => msg`Finished · p* = ${metres(v.water)}`,
  pass: (v: Water & { isVillage: boolean }) =>
    `${v.isVillage ? msg`the lowest point` : msg`the pass`}, ${metres(v.water)}`,
  wayOut: (v: Water) => msg`the widest way out, ${metres(v.water)}`,
  criticalArc: () => msg`critical arc`,
  startSide: () => msg`${start}’s side`,
  byMethod: (v: { count: number }) => msg`The method: ${counted(v.count, 'level')}`,
  bySimpleRule: (v: { count: number }) => msg`The simple rule: ${counted(v.count, 'level')}`,
  level: (v: Water) => metres(v.water),
  lower: () => msg`← lower water`
});
