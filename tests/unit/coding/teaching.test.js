import { codeFields, readCodeLink } from '$lib/coding/link';
import { modelAnswer, TASKS } from '$lib/coding/tasks';
import { assignmentFiles } from '$lib/coding/teaching/assignment';
import { programsCsv, programsIn } from '$lib/coding/teaching/class-programs';
import { openLink } from '$lib/links/link-fields';
import { textOf } from '$lib/messages/message';
import { Marker } from '$lib/practice/class/marks';
import { csvParse } from 'd3-dsv';
import { runInNewContext } from 'node:vm';
import { loadPyodide } from 'pyodide';
import { expect, test } from 'vitest';

const pyodide = await loadPyodide();
const WIDEST = { task: 'widest', language: 'python' };
const fieldsOf = (name, source = modelAnswer(WIDEST)) =>
  codeFields({ ...WIDEST, handedIn: { source, name } });
const ANN = `https://example.edu/widest/code/#${fieldsOf('Ann (B)')}`;

test('a handed-in link keeps its meaning', async () => {
  const { state, faults } = await openLink(
    'task=way-out&language=javascript&by=Zo%C3%AB&program=U9LXV7g4MSavKLWktChPwVAJAA',
    readCodeLink
  );
  expect([state, faults]).toEqual([
    {
      task: 'way-out',
      language: 'javascript',
      handedIn: { source: '// ё\nreturn 1', name: 'Zoë' }
    },
    []
  ]);
});

test('a link gives back its program exactly, and one that is cut gives no other', async () => {
  const source = `# «ёж» 🦔 "\\\n${modelAnswer(WIDEST)}\t`;
  const fields = fieldsOf('Ann', source);
  expect((await openLink(fields, readCodeLink)).state.handedIn).toEqual({ source, name: 'Ann' });
  for (let length = fields.indexOf('Ann'); length < fields.length; length++) {
    const { state, faults } = await openLink(fields.slice(0, length), readCodeLink);
    if (state) expect(state.handedIn.source).toBe(source);
    else expect(textOf(faults.flat())).toContain('its program is cut short');
  }
});

test('a network that is too large for a replay is refused', async () => {
  const matrix = Array(13).fill(Array(13).fill(1)).join(';');
  const { faults } = await openLink(`task=widest&matrix=${matrix}`, readCodeLink);
  expect(textOf(faults.flat())).toBe(
    'A program is replayed only on a network of up to 12 vertices.'
  );
});

test.each([
  ['in a sentence', `Here it is: ${ANN}. Thanks!`],
  ['broken by a mail program', `> ${ANN.match(/.{1,70}/g).join('\n> ')}\nThanks`],
  ['wrapped by a mail service', `https://safe.example.com/?url=${encodeURIComponent(ANN)}&data=1`],
  ['twice', `${ANN}\n${ANN.replace('code/#', 'code#')}`]
])('a program is found %s', async (_, text) => {
  const { programs, faults } = await programsIn(text);
  expect([programs, faults]).toMatchObject([
    [{ ...WIDEST, name: 'Ann (B)', source: modelAnswer(WIDEST) }],
    []
  ]);
  expect(await new Marker().mark(text)).toEqual({ marks: [], faults: [], repeats: 0 });
});

test('a link to a task is left out with a word, and another site’s code page in silence', async () => {
  const text =
    'https://example.edu/code/#task=widest&language=python\nhttps://example.com/code/#top';
  expect((await programsIn(text)).programs).toEqual([]);
  expect(textOf((await new Marker().mark(text)).leftOut)).toContain('1 link to a problem');
});

test('the table of programs keeps a name from being a formula, and tells a copy of the model answer', async () => {
  const { programs } = await programsIn(`https://example.edu/code/#${fieldsOf('=1+1')}`);
  const reports = { [programs[0].fields]: { verdict: 'pass', count: 300 } };
  const [row] = csvParse(await programsCsv(programs, reports, () => 'address').text());
  expect(Object.values(row)).toEqual([
    "'=1+1",
    '4 The whole method',
    'Python',
    'Passes all 300',
    'the model answer, unchanged',
    'address'
  ]);
});

test('each starter of the assignment, once finished, prints the answers of its tests', async () => {
  const files = assignmentFiles();
  const run = {
    js(source, input) {
      let printed = '';
      const require = () => ({ readFileSync: () => input });
      runInNewContext(source, {
        require,
        structuredClone,
        console: { log: (line) => (printed += `${line}\n`) }
      });
      return printed;
    },
    py: (source, input) =>
      pyodide.runPython(
        'import io, sys\nsys.stdin, sys.stdout = io.StringIO(given), io.StringIO()\nexec(source, {"__name__": "__main__"})\nsys.stdout.getvalue()',
        { locals: pyodide.toPy({ source, given: input }) }
      )
  };
  expect(Object.keys(files)).toHaveLength(2 + 2 * 5 + 6 * 300);
  for (const [at, task] of TASKS.entries())
    for (const [extension, language] of [
      ['js', 'javascript'],
      ['py', 'python']
    ]) {
      const folder = `${at + 1}-${task}`;
      const starter = files[`${folder}/starter.${extension}`];
      const source =
        modelAnswer({ task, language }) + starter.slice(starter.search(/^(#|\/\/) Reads/m));
      for (let number = 1; number <= 300; number += 23) {
        const name = `${number}`.padStart(3, '0');
        expect(run[extension](source, files[`tests/${name}.in`])).toBe(
          files[`${folder}/answers/${name}.out`]
        );
      }
    }
});

test('the assignment’s marker takes any optimal route, and nothing else', () => {
  const globals = pyodide.toPy({ __name__: 'mark' });
  pyodide.runPython(assignmentFiles()['mark.py'], { globals });
  const given = '4 0 3 1\n0\n0 5 7 2\n0 0 0 9\n0 0 0 5\n0 0 0 0\n';
  const printed = [
    '5\n0 1 3',
    '5\n0 2 3\n',
    '5\n0 3',
    '2\n0 3',
    '5\n0 1',
    '5\n0 9 3',
    '5',
    '',
    'None'
  ];
  expect(
    printed.filter((text) => globals.get('is_right')('5-route', given, '5\n0 1 3\n', text))
  ).toEqual(printed.slice(0, 2));
  expect(
    ['5', '5.0\n', '4', ''].map((text) => globals.get('is_right')('4-widest', given, '5\n', text))
  ).toEqual([true, true, false, false]);
});

test('two programs from one student for one task are told apart by their lines', async () => {
  const { programs } = await programsIn(
    ['a', 'b'].map((source) => `https://example.edu/code/#${fieldsOf('Bea', source)}`).join('\n')
  );
  expect(programs.map(({ name }) => name)).toEqual(['Bea (line 1)', 'Bea (line 2)']);
});
