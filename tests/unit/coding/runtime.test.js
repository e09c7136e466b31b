import { BUDGET, LIMITS } from '$lib/runtime/call';
import { runnerOf } from '$lib/runtime/in-process.server';
import { outcomeIn } from '$lib/runtime/outcome';
import { record } from '$lib/runtime/record';
import { describe, expect, test } from 'vitest';

const call = {
  name: 'f',
  matrix: [
    [0, 5, 2],
    [0, 0, 4],
    [0, 0, 0]
  ],
  rest: [],
  budget: BUDGET / 20
};
const traced = (language, source) => record(runnerOf(language), { ...call, source });
const js = (...lines) => traced('javascript', `function f(c) {\n${lines.join('\n')}\n}`);
const py = (...lines) =>
  traced('python', `def f(c):\n${lines.map((line) => `    ${line}`).join('\n')}`);

const told = ({ steps }) =>
  steps.map(
    ({ line, event, reads, variables }) =>
      `${line} ${event} [${reads}] ${variables.map(({ name, text }) => `${name}=${text}`)}`
  );

test('both languages report the same steps, each with what it read and left', async () => {
  const steps = [
    '1 enter [] ',
    '2 statement [] best=0',
    ...[
      '3 round [0] best=0,w=0',
      '4 false [] best=0,w=0',
      '3 round [1] best=0,w=5',
      '4 true [] best=0,w=5'
    ],
    ...['5 statement [5] best=4,w=5', '6 return [] best=4,w=5']
  ];
  expect(
    told(
      await py(
        'best = 0',
        'for w in c[0]:',
        '    if w > best:',
        '        best = c[1][2]',
        '        return best'
      )
    )
  ).toEqual(steps);
  expect(
    told(
      await js(
        'let best = 0',
        'for (const w of c[0])',
        'if (w > best) {',
        'best = c[1][2]',
        'return best }'
      )
    )
  ).toEqual(steps);
});

test.each([
  [py, 'max(c[0])', [0, 1, 2]],
  [py, 'c[1][-1]', [5]],
  [py, 'c[0][1:]', [1, 2]],
  [py, '[*zip(*c)]', [0, 3, 6, 1, 4, 7, 2, 5, 8]],
  [py, '__import__("copy").deepcopy(c[1])', [3, 4, 5]],
  [py, 'len(c[0])', []],
  [js, 'Math.max(...c[0])', [0, 1, 2]],
  [js, 'c.map((row) => row[2])', [2, 5, 8]],
  [js, 'structuredClone(c[1])', [3, 4, 5]]
])('expression %# reads its entries', async (run, expression, reads) =>
  expect((await run(`return ${expression}`)).steps.at(-1).reads).toEqual(reads)
);

test('a test names the part that decided it', async () => {
  const tests = ({ steps }) =>
    steps.flatMap(({ test, event }) => (test ? `${test}: ${event}` : []));
  expect(
    tests(
      await py('if 1 and 0 and 2: pass', 'if 1 and 2: pass', 'if 0 or 3: pass', 'if not 1: pass')
    )
  ).toEqual(['0: false', '1 and 2: true', '3: true', 'not 1: false']);
  expect(
    tests(await js('if (1 && 0 && 2);', 'if (1 &&\n 2);', 'if (0 || 3);', 'if ((0, !1));'))
  ).toEqual(['0: false', '1 && 2: true', '3: true', '(0, !1): false']);
});

test('a write shows in the matrix, and the next call gets a fresh one', async () => {
  for (const run of [py, js, py, js]) {
    const { steps } = await run('c[0][1] += 1', 'return c[0][1]');
    expect(steps.map(({ matrix }) => matrix?.[0])).toEqual([undefined, ['0', '6', '2'], undefined]);
  }
});

test.each([
  'let a = 1, b = 2; [a, b] = [b, a]; return a * 10 + b - 18',
  'var s = 0; outer: for (var i = 0; ; i++) { for (const j in [1, 2]) { if (i > 2) break outer; if (j > 0) continue outer; s++ } } return s',
  'let k = 0; do k++; while (k < 3); if (k) var z = k; else return; return(z)',
  'switch (c.length) { case 2: return 0; case 3: const k = 3; return k }',
  'class A { constructor({ x = 1 } = {}) { this.x = x } get y() { return this.x + 2 } } return new A().y',
  'function* g() { yield 1; yield 2 } const add = (a, b) => ({ sum: a + b }); return add(...g()).sum',
  '"use strict"; const early = () => late; try { early() } catch { } const late = 3; return early()',
  'for (i = 0; i < 3; i++); return 0, i // a comment',
  'const o = { m(x) { return x } }, h = function () { return 3 }; while (true) return o.m(h())'
])('JavaScript means the same when it is traced: %s', async (line) =>
  expect((await js(line)).ending).toEqual({ kind: 'returned', value: { text: '3', number: 3 } })
);

test('Python means the same when it is traced', async () => {
  const { ending } = await traced(
    'python',
    `from __future__ import annotations
from dataclasses import dataclass
from functools import cache
count = 0
@dataclass
class Box:
    x: int
    def __repr__(self):
        return f"Box {self.x}"
def f(c):
    global count
    @cache
    def one():
        "Only words."
    def numbers():
        yield 1
        return
    box = Box(1)
    for k in numbers():
        count += k
    else:
        count += box.x
    match one():
        case None if (k := 1):
            return count + k`
  );
  expect(ending).toEqual({ kind: 'returned', value: { text: '3', number: 3 } });
});

describe('an ending names its line', () => {
  test.each([
    [
      py,
      ['for row in c', '    pass'],
      { kind: 'syntax', line: 2, text: "SyntaxError: expected ':'" }
    ],
    [py, ['x = 1', '  y = 2'], { kind: 'syntax', line: 3 }],
    [
      py,
      ['x = 1', 'return c[0][3]'],
      { kind: 'error', line: 3, text: 'IndexError: list index out of range' }
    ],
    [py, ['import heapq', 'heapq.heappop([])'], { kind: 'error', line: 3 }],
    [py, ['x = 1', 'input()'], { kind: 'error', line: 3 }],
    [
      py,
      ['x = 1', 'while x:', '    try: x += 1', '    except: pass'],
      { kind: 'stopped', cause: 'budget', line: 3 }
    ],
    [py, ['import itertools', 'sum(k for k in itertools.count())'], { cause: 'budget', line: 3 }],
    [js, ['}', 'import x from "y"; {'], { kind: 'syntax', line: 3 }],
    [py, ['import sys', 'sys.setrecursionlimit(10 ** 7)', 'return f(c)'], { cause: 'depth' }],
    [py, ['return f(c)'], { kind: 'stopped', cause: 'depth' }],
    [py, ['while True:', '    print("more" * 99)'], { cause: 'output', line: 3 }],
    [
      js,
      ['let x = 1;', 'let y = ;'],
      { kind: 'syntax', line: 3, text: 'SyntaxError: Unexpected token' }
    ],
    [
      js,
      ['return Math.max(', '  1,', '  rwo);'],
      { kind: 'error', line: 4, text: 'ReferenceError: rwo is not defined' }
    ],
    [js, ['let x = 1;', 'throw "no";'], { kind: 'error', line: 3, text: 'no' }],
    [
      js,
      ['try {', 'for (;;);', '} catch {}', 'return 1;'],
      { kind: 'stopped', cause: 'budget', line: 3 }
    ],
    [js, ['return f(c);'], { kind: 'stopped', cause: 'depth' }],
    [js, ['for (;;)', 'console.log("more".repeat(99));'], { cause: 'output' }]
  ])('program %#', async (run, lines, ending) => {
    const recording = await run(...lines);
    expect(recording.ending).toMatchObject(ending);
    expect(recording.printed.length).toBeLessThanOrEqual(LIMITS.kept);
  });

  test('a function that is missing, or takes other arguments', async () => {
    expect((await traced('python', 'def g(c): pass')).ending).toEqual({ kind: 'missing' });
    expect((await traced('javascript', '')).ending).toEqual({ kind: 'missing' });
    expect((await traced('python', '\ndef f(): pass')).ending).toMatchObject({
      kind: 'error',
      line: 2
    });
  });
});

test('a program leaves no name behind for the next', async () => {
  await traced('javascript', 'f = () => 1');
  expect((await traced('javascript', '')).ending).toEqual({ kind: 'missing' });
  await py('import builtins', 'builtins.max = min');
  expect((await py('return max(1, 2)')).ending.value.number).toBe(2);
});

test('a long run is cut, and still gives its result and its output', async () => {
  const runs = [
    await py('for k in range(3000):', '    pass', 'print("at", k, [1])', 'return k'),
    await js('for (var k = 0; k < 2999; k++);', 'console.log("at", k, [1]);', 'return k;')
  ];
  for (const { isCut, steps, ending, printed } of runs)
    expect([isCut, steps.length, ending.value.number, printed]).toEqual([
      true,
      LIMITS.steps,
      2999,
      'at 2999 [1]\n'
    ]);
});

test('whatever a program sends back in place of an outcome does no harm', () => {
  for (const sent of [undefined, 7, '{', '{}', '{"ending":{},"steps":[null]}'])
    expect(outcomeIn(sent, call).ending).toEqual({ kind: 'stopped', cause: 'crash' });
  const step = {
    line: -1,
    event: 'x',
    variables: [{ name: {}, items: ['a'], shape: 'set' }],
    reads: [1, 9, -1, 'a']
  };
  const sent = { ending: { kind: 'returned', value: { text: 1, number: '1' } }, steps: [step] };
  expect(outcomeIn(JSON.stringify(sent), call)).toMatchObject({
    ending: { value: expect.not.objectContaining({ number: expect.anything() }) },
    steps: [{ line: 0, event: 'statement', reads: [1] }]
  });
});
