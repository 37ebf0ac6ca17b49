const SLOT = 0b011;
const FRESH = 0b100;

/**
 * One side of a lock-free triple buffer. The writer owns one slot and the reader another; the third waits in `control`.
 * A side only ever trades its own slot for the waiting one, atomically, so no slot is read while it is written.
 */
export class TripleBuffer {
  private constructor(
    private readonly control: Int32Array,
    /** The slot, 0 to 2, that this side may touch. */
    public slot: number,
  ) {}

  /** `control` starts as zero: slot 0 waits, and holds nothing. */
  static writer(control: Int32Array): TripleBuffer {
    return new TripleBuffer(control, 1);
  }

  static reader(control: Int32Array): TripleBuffer {
    return new TripleBuffer(control, 2);
  }

  /** Whether a published slot has not been taken yet. */
  get fresh(): boolean {
    return (Atomics.load(this.control, 0) & FRESH) !== 0;
  }

  publish(): void {
    this.slot = Atomics.exchange(this.control, 0, this.slot | FRESH) & SLOT;
  }

  /** Moves to the newest published slot, if there is one. */
  take(): boolean {
    if (!this.fresh) return false;
    this.slot = Atomics.exchange(this.control, 0, this.slot) & SLOT;
    return true;
  }
}
