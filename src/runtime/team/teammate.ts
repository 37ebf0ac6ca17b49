import type { Kernels } from '../../kernels/instance';
import {
  ASLEEP,
  DISMISSED,
  FAILED,
  FROM,
  IDLE,
  KERNEL,
  OFFERED,
  pause,
  TAKEN,
  TICKET,
  TO,
  type Assignment,
} from './board';

/** A few milliseconds: it bridges the serial parts of a step, since waking takes longer than most kernels. */
const SPINS = 600_000;

function nextTicket(seat: Int32Array): number {
  for (let spins = 0; ; spins++) {
    const ticket = Atomics.load(seat, TICKET);
    if (ticket !== IDLE) return ticket;
    pause();
    if (spins < SPINS) continue;
    Atomics.store(seat, ASLEEP, 1);
    Atomics.wait(seat, TICKET, IDLE);
    Atomics.store(seat, ASLEEP, 0);
    spins = 0;
  }
}

/** Runs the parts of kernels that the leader offers, until it is dismissed. It blocks its thread meanwhile. */
export function serve({ module, memory, layout, names, seat, inputs }: Assignment): void {
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
  kernels.setLayout(...layout);
  const table = names.map((name) => kernels[name] as (...values: number[]) => void);
  const lists = table.map((kernel) => new Array<number>(kernel.length).fill(0.5));
  while (nextTicket(seat) !== DISMISSED) {
    if (Atomics.compareExchange(seat, TICKET, OFFERED, TAKEN) !== OFFERED) continue;
    const values = lists[seat[KERNEL]];
    const fixed = values.length - 2;
    for (let n = 0; n < fixed; n++) values[n] = inputs[n];
    values[fixed] = seat[FROM];
    values[fixed + 1] = seat[TO];
    try {
      table[seat[KERNEL]](...values);
    } catch {
      return void Atomics.store(seat, TICKET, FAILED);
    }
    Atomics.compareExchange(seat, TICKET, TAKEN, IDLE);
  }
}
