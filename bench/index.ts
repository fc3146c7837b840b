import { Argument, Command } from 'commander';
import { runProgram } from '../server/cli/run-program';
import { benchmarkBudget } from './budget';
import { benchmarkData } from './data';
import { benchmarkExports } from './exports';
import { type Figure, formatTable, meetsGoal } from './figures';
import { benchmarkFiles } from './files';
import { benchmarkHeatmap } from './heatmap';
import { benchmarkHoursApi } from './hours-api';
import { benchmarkImport } from './import';
import { benchmarkLists } from './lists';
import { benchmarkLoad, type LoadOptions } from './load';
import { benchmarkPayments } from './payments';
import { benchmarkPeople } from './people';

const benchmarks = {
  people: benchmarkPeople,
  lists: benchmarkLists,
  budget: benchmarkBudget,
  payments: benchmarkPayments,
  files: benchmarkFiles,
  exports: benchmarkExports,
  heatmap: benchmarkHeatmap,
  'hours-api': benchmarkHoursApi,
  import: benchmarkImport,
  load: benchmarkLoad,
  data: benchmarkData,
};

type Name = keyof typeof benchmarks;

const allNames = Object.keys(benchmarks) as Name[];

async function run(names: Name[], options: LoadOptions): Promise<void> {
  const figures: Figure[] = [];
  for (const name of names) {
    console.error(`Measuring ${name}…`);
    figures.push(...(await benchmarks[name](options)));
  }
  console.log(formatTable(figures));
  if (!figures.every(meetsGoal)) process.exitCode = 1;
}

void runProgram(
  new Command('bench')
    .addArgument(new Argument('[names...]', 'the benchmarks to run').choices(allNames).default(allNames))
    .option('--users <number>', 'for `load`: how many people work at once', Number, 200)
    .option('--minutes <number>', 'for `load`: for how long', Number, 10)
    .action(run),
);
