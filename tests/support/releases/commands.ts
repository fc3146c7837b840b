import { runBackdesk } from '../api';
import { breaksBetween, type Shape, shapeOf } from './shapes';

/** The entries under a heading of a help text, each as its term and its description on one line. */
function entriesIn(help: string, heading: string) {
  const section = new RegExp(`^${heading}:\\n((?: .*\\n)+)`, 'm').exec(help)?.[1] ?? '';
  const entries = section.split(/\n(?= {2}\S)/).filter(Boolean);
  return entries.map((entry) => {
    const [term, ...description] = entry.trim().split(/\s{2,}/);
    return { term, description: description.join(' ') };
  });
}

function valueDescribedAs(description = ''): Shape {
  const choices = /choices: ((?:"[^"]*",? ?)+)/.exec(description)?.[1].match(/"[^"]*"/g);
  const fallback = /default: (.+)\)$/.exec(description)?.[1];
  return {
    type: 'string',
    ...(choices && { enum: choices.map((choice) => JSON.parse(choice)) }),
    ...(fallback && { default: fallback }),
  };
}

function shapeOfCommand(help: string) {
  const described = entriesIn(help, 'Arguments');
  const usage = help.split('\n', 1)[0].replace('[options]', '');
  const positional = [...usage.matchAll(/([<[])(\w+)/g)].map(([, bracket, name], index) => ({
    name: `argument ${index + 1}`,
    required: bracket === '<',
    schema: valueDescribedAs(described.find(({ term }) => term === name)?.description),
  }));
  const flags = entriesIn(help, 'Options').flatMap(({ term, description }) =>
    [...term.matchAll(/(?<!\S)--?[\w-]+/g)].map(([name]) => ({
      name,
      schema: term.includes('<') ? valueDescribedAs(description) : { type: 'boolean' },
    })),
  );
  return shapeOf([...positional, ...flags]);
}

/** The help of `backdesk` and of every command below it, by the words that call it. */
export async function readHelp(words: string[] = []): Promise<Record<string, string>> {
  const { stdout } = await runBackdesk([...words, '--help'], {});
  const texts = { [['backdesk', ...words].join(' ')]: stdout };
  for (const { term } of entriesIn(stdout, 'Commands')) {
    const [name] = term.split(' ');
    if (name !== 'help') Object.assign(texts, await readHelp([...words, name]));
  }
  return texts;
}

export function breaksInCommands(released: Record<string, string>, now: Record<string, string>) {
  return Object.entries(released).flatMap(([command, help]) =>
    now[command]
      ? breaksBetween(shapeOfCommand(help), shapeOfCommand(now[command]), 'input', command)
      : `${command} is gone`,
  );
}
