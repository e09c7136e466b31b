// Programs as learners write them, right and wrong.
import { listingOf } from '$lib/runtime/listings';

/** The lesson's method, with some text in place of some other. */
export function methodWith(language, ...swaps) {
  let source = listingOf('method', language);
  for (const [old, other] of swaps) {
    if (!source.includes(old)) throw new Error(`The listing has no "${old}".`);
    source = source.replace(old, other);
  }
  return source;
}

const js = (body) => `function widest(c, start, target) {\n  const n = c.length;\n${body}\n}`;
const py = (body) => `def widest(c, start, target):\n    n = len(c)\n${body}`;

const floyd = (loops, update) =>
  js(`${[...loops].map((v) => `for (let ${v} = 0; ${v} < n; ${v}++)`).join('\n')}
    ${update};
  return c[start][target];`);
const THROUGH_K = 'c[i][j] = Math.max(c[i][j], Math.min(c[i][k], c[k][j]))';

const dijkstra = (offer) =>
  js(`const best = Array(n).fill(0), done = Array(n).fill(false);
  best[start] = Infinity;
  for (let round = 0; round < n; round++) {
    let i = -1;
    for (let j = 0; j < n; j++) if (!done[j] && (i < 0 || best[j] > best[i])) i = j;
    done[i] = true;
    for (let j = 0; j < n; j++) if (!done[j] && c[i][j]) best[j] = Math.max(best[j], ${offer});
  }
  return best[target];`);

const descending = (sort, test) =>
  js(`for (const p of c.flat().filter(Boolean).${sort}.reverse()) {
    const seen = new Set([start]);
    for (const i of seen) c[i].forEach((width, j) => ${test} && seen.add(j));
    if (seen.has(target)) return p;
  }
  return 0;`);
const BY_VALUE = 'sort((a, b) => a - b)';

export const right = {
  'Floyd and Warshall, in place': ['javascript', floyd('kij', THROUGH_K)],
  Dijkstra: ['javascript', dijkstra('Math.min(best[i], c[i][j])')],
  'every value in turn': ['javascript', descending(BY_VALUE, 'width >= p')],
  'an exported arrow that copies the matrix': [
    'javascript',
    `export const widest = (c, s, t, d = structuredClone(c)) =>
  (d.forEach((via, k) => d.forEach((row) => row.forEach((_, j) => { row[j] = Math.max(row[j], Math.min(row[k], via[j])) }))), d[s][t])`
  ],
  'a heap, a deep copy and a set that outlives the call': [
    'python',
    `import copy, heapq
seen = set()
def widest(c, start, target):
    """Dijkstra's."""
    c = copy.deepcopy(c)
    heap = [(-float("inf"), start)]
    while heap:
        width, i = heapq.heappop(heap)
        if i == target:
            return -width
        if i not in seen:
            seen.add(i)
            for j, entry in enumerate(c[i]):
                if entry:
                    heapq.heappush(heap, (max(width, -entry), j))
    return 0
if __name__ == "__main__":
    print(input())`
  ],
  'every route, by recursion': [
    'python',
    `def widest(c, start, target, on=()):
    if start == target:
        return 10 ** 9
    on = (*on, start)
    return max([min(w, widest(c, j, target, on)) for j, w in enumerate(c[start]) if w and j not in on], default=0)`
  ]
};

const GREEDY = `    at, seen, least = start, {start}, 10 ** 9
    while at != target:
        j = max((j for j in range(n) if j not in seen), key=lambda j: c[at][j])
        if not c[at][j]:
            return 0
        least, at = min(least, c[at][j]), j
        seen.add(j)
    return least`;

/** Each with its verdict, and the mistake that it is asked about. */
export const wrong = {
  '> for ≥ in the method': ['python', methodWith('python', ['>= p', '> p']), 'stopped', 'strict'],
  '<= where an arc is skipped': [
    'javascript',
    methodWith('javascript', ['c[i][j] >= p', '!(c[i][j] <= p)']),
    'stopped',
    'strict'
  ],
  '> for ≥, with every value in turn': [
    'javascript',
    descending(BY_VALUE, 'width > p'),
    'fail',
    'strict'
  ],
  'two-way arcs in the search': [
    'python',
    methodWith('python', ['c[i][j] >= p', 'max(c[i][j], c[j][i]) >= p']),
    'fail',
    'twoWay'
  ],
  'two-way arcs throughout': [
    'javascript',
    descending(BY_VALUE, '(width >= p || c[j][i] >= p)'),
    'fail',
    'twoWay'
  ],
  'the greedy next arc': ['python', py(GREEDY), 'fail', 'greedy'],
  'the greedy next arc, with a way back': [
    'javascript',
    js(`const seen = new Set();
  function walk(i) {
    if (i === target) return Infinity;
    seen.add(i);
    for (const j of [...c.keys()].sort((a, b) => c[i][b] - c[i][a])) {
      const rest = c[i][j] && !seen.has(j) && walk(j);
      if (rest) return Math.min(c[i][j], rest);
    }
    return 0;
  }
  return walk(start);`),
    'fail',
    'greedy'
  ],
  'the first estimate': [
    'python',
    py('    return min(max(c[start]), max(row[target] for row in c))'),
    'fail',
    'firstEstimate'
  ],
  'the shortest route': [
    'javascript',
    floyd(
      'kij',
      'if (c[i][k] && c[k][j]) c[i][j] = Math.min(c[i][j] || Infinity, c[i][k] + c[k][j])'
    ),
    'fail',
    'sums'
  ],
  'a sum in Dijkstra’s': ['javascript', dijkstra('best[i] + c[i][j]'), 'fail', 'sums'],
  'a sum in Floyd’s, over missing arcs too': [
    'javascript',
    floyd('kij', 'c[i][j] = Math.max(c[i][j], c[i][k] + c[k][j])'),
    'fail',
    'sums'
  ],
  'a maximum in Dijkstra’s': ['javascript', dijkstra('Math.max(best[i], c[i][j])'), 'fail'],
  'the greedy next arc, with no thought of a dead end': [
    'python',
    py(GREEDY.replace('not in seen)', 'not in seen and c[at][j])')),
    'error',
    'greedy'
  ],
  'numbers sorted as text': ['javascript', descending('sort()', 'width >= p'), 'fail', 'textOrder'],
  '−1 for no route': ['python', methodWith('python', ['return 0', 'return -1']), 'fail', 'noRoute'],
  'Floyd’s loops in the wrong order': ['javascript', floyd('ijk', THROUGH_K), 'fail'],
  'routes of at most two arcs': [
    'javascript',
    js(
      'return Math.max(c[start][target], ...c.map((row, k) => Math.min(c[start][k], row[target])));'
    ),
    'fail'
  ],
  'always 1': ['javascript', js('return 1;'), 'fail'],
  '> for ≥ in two places': [
    'javascript',
    descending(BY_VALUE, 'width > p && c[i][j] > p'),
    'fail',
    'strict'
  ],
  'always 0': ['javascript', js('return 0;'), 'fail'],
  'no return': ['python', py('    pass'), 'fail'],
  'an endless loop': ['javascript', js('while (n > 0) {}'), 'stopped']
};
