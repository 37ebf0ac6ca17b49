// `npm run bench -- [words] [--peer BINARY] [--peer2 BINARY] [--runs N]`. Words choose benchmarks by their titles. A peer
// is Basilisk's rising.c for case 1 or 2, built elsewhere. Run it while the machine does nothing else.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { labBenchmarks } from './lab';
import { pageBenchmarks } from './page';
import { solverBenchmarks } from './solver';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: { type: 'string' }, peer2: { type: 'string' }, runs: { type: 'string', default: '5' } },
});
const filter = positionals.join(' ').toLowerCase();

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}, median of ${values.runs}`,
);
for (const [title, benchmark] of Object.entries({ ...solverBenchmarks, ...pageBenchmarks, ...labBenchmarks })) {
  if (!title.toLowerCase().includes(filter)) continue;
  console.log(title);
  await benchmark({ runs: Number(values.runs), peers: [values.peer, values.peer2] });
}
