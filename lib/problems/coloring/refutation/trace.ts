// Reads the binary LRAT that CaDiCaL 1.7 writes. A step is 'a', its id, literals, 0, hints, 0, and a deletion
// is 'd', ids, 0. Numbers take 7 bits a byte, and all but a step's id have their sign in the lowest bit.
const ADDITION = 'a'.charCodeAt(0);

export interface Step {
  literals: number[];
  /** The ids of the clauses from which it follows by unit propagation. */
  hints: number[];
}

export class Trace {
  /** The ids of the steps, in order, up to the empty clause. */
  readonly ids: number[] = [];
  private readonly offsets: number[] = [];
  private at = 0;

  constructor(private readonly bytes: Buffer) {
    while (this.at < bytes.length) {
      if (bytes[this.at++] === ADDITION) {
        this.ids.push(this.readNumber());
        this.offsets.push(this.at);
        if (bytes[this.at] === 0) return;
        this.skipList();
      }
      this.skipList();
    }
  }

  step(index: number): Step {
    this.at = this.offsets[index];
    return { literals: this.readList(), hints: this.readList() };
  }

  private readNumber(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 127) << shift;
      if (!(byte & 128)) return value;
    }
  }

  private readList(): number[] {
    const list: number[] = [];
    for (let code; (code = this.readNumber());) list.push(code & 1 ? -(code >> 1) : code >> 1);
    return list;
  }

  private skipList(): void {
    this.at = this.bytes.indexOf(0, this.at) + 1 || this.bytes.length;
  }
}
