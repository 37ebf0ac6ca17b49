import { FrameSlot, slotBytes, type Frame } from './index';
import { TripleBuffer } from './triple-buffer';

const CONTROL_BYTES = 8;

/** Tells the reader of a new frame. A shared buffer comes once, with the first frame; a plain one with every frame. */
export interface FrameNotice {
  cells: number;
  shared?: SharedArrayBuffer;
  transferred?: ArrayBuffer;
}

export interface FrameWriter {
  readonly cells: number;
  /** Whether the reader has yet to take the last frame, so that another would be wasted. */
  readonly unread: boolean;
  /** The slot to fill. It stays the same until it is published. */
  slot(): FrameSlot;
  publish(): FrameNotice;
  /** Takes back a transferred buffer that the reader has finished with. */
  recycle(buffer: ArrayBuffer | undefined): void;
}

function slotsOf(buffer: SharedArrayBuffer, cells: number): FrameSlot[] {
  return [0, 1, 2].map((index) => new FrameSlot(buffer, CONTROL_BYTES + index * slotBytes(cells), cells));
}

export class SharedFrameWriter implements FrameWriter {
  private readonly buffer: SharedArrayBuffer;
  private readonly slots: FrameSlot[];
  private readonly turns: TripleBuffer;
  private announced = false;

  constructor(readonly cells: number) {
    this.buffer = new SharedArrayBuffer(CONTROL_BYTES + 3 * slotBytes(cells));
    this.slots = slotsOf(this.buffer, cells);
    this.turns = TripleBuffer.writer(new Int32Array(this.buffer, 0, 1));
  }

  get unread(): boolean {
    return this.turns.fresh;
  }

  slot(): FrameSlot {
    return this.slots[this.turns.slot];
  }

  publish(): FrameNotice {
    this.turns.publish();
    const shared = this.announced ? undefined : this.buffer;
    this.announced = true;
    return { cells: this.cells, shared };
  }

  recycle(): void {}
}

export class TransferFrameWriter implements FrameWriter {
  unread = false;
  private readonly spare: ArrayBuffer[] = [];
  private current?: ArrayBuffer;

  constructor(readonly cells: number) {}

  slot(): FrameSlot {
    return new FrameSlot(this.buffer(), 0, this.cells);
  }

  publish(): FrameNotice {
    const transferred = this.buffer();
    this.current = undefined;
    this.unread = true;
    return { cells: this.cells, transferred };
  }

  recycle(buffer: ArrayBuffer | undefined): void {
    this.unread = false;
    if (buffer?.byteLength === slotBytes(this.cells) && this.spare.length < 2) this.spare.push(buffer);
  }

  private buffer(): ArrayBuffer {
    return (this.current ??= this.spare.pop() ?? new ArrayBuffer(slotBytes(this.cells)));
  }
}

/** The page's end of either exchange. */
export class FrameReader {
  private shared?: { turns: TripleBuffer; slots: FrameSlot[] };
  private waiting?: FrameSlot;
  private held?: FrameSlot;

  /** `acknowledge` is called for each transferred frame taken, with the buffer that this frees. */
  constructor(private readonly acknowledge: (spent: ArrayBuffer | undefined) => void) {}

  receive({ cells, shared, transferred }: FrameNotice): void {
    if (shared)
      this.shared = { turns: TripleBuffer.reader(new Int32Array(shared, 0, 1)), slots: slotsOf(shared, cells) };
    if (transferred) this.waiting = new FrameSlot(transferred, 0, cells);
  }

  /** The newest frame, or nothing if it was taken already. */
  take(): Frame | undefined {
    if (this.shared) return this.shared.turns.take() ? this.shared.slots[this.shared.turns.slot].read() : undefined;
    if (!this.waiting) return undefined;
    this.acknowledge(this.held?.buffer as ArrayBuffer | undefined);
    this.held = this.waiting;
    this.waiting = undefined;
    return this.held.read();
  }
}
