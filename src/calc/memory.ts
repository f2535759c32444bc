/** All that a result depends on: the cells, and as a text whatever else. A cell that is an object equals no other. */
export interface Fingerprint {
  readonly setting: string;
  readonly cells: readonly unknown[];
}

interface Note<Kept> extends Fingerprint {
  readonly kept: Kept;
}

const mixed = (hash: number, code: number): number => Math.imul(hash ^ code, 0x9e3779b1) ^ (hash >>> 15);

function mixedText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = mixed(hash, text.charCodeAt(at));
  return hash;
}

function hashOf({ setting, cells }: Fingerprint): number {
  let hash = mixedText(0, setting);
  for (const cell of cells) {
    if (typeof cell === "string") hash = mixedText(hash, cell);
    else hash = mixed(hash, typeof cell === "number" ? (cell * 1024) | 0 : Number(cell === true));
  }
  // Small integers are the quickest keys.
  return hash >> 2;
}

function areSame(a: Fingerprint, b: Fingerprint): boolean {
  if (a.setting !== b.setting || a.cells.length !== b.cells.length) return false;
  for (let at = 0; at < a.cells.length; at++) {
    const cell = a.cells[at];
    if (cell !== b.cells[at] || (typeof cell === "object" && cell !== null)) return false;
  }
  return true;
}

/** About the bytes that these take. */
export function sizeOf(cells: readonly unknown[]): number {
  let size = 96 + 8 * cells.length;
  for (const cell of cells) if (typeof cell === "string") size += 16 + 2 * cell.length;
  return size;
}

/** What was worked out before, by fingerprint. When it is full, it forgets the half that was used longest ago. */
export class Memory<Kept> {
  private recent = new Map<number, Note<Kept>>();
  private older = new Map<number, Note<Kept>>();
  private size = 0;

  constructor(
    /** In bytes. */
    private readonly capacity = Infinity,
    private readonly sizeOfKept: (kept: Kept) => number = () => 0,
  ) {}

  recall(fingerprint: Fingerprint): Kept | undefined {
    const hash = hashOf(fingerprint);
    const recent = this.recent.get(hash);
    if (recent && areSame(recent, fingerprint)) return recent.kept;
    const older = this.older.get(hash);
    if (!older || !areSame(older, fingerprint)) return undefined;
    this.keep(older, older.kept);
    return older.kept;
  }

  keep(fingerprint: Fingerprint, kept: Kept): void {
    const { setting, cells } = fingerprint;
    const size = sizeOf(cells) + this.sizeOfKept(kept);
    if (size > this.capacity / 2) return;
    if (this.size + size > this.capacity / 2) [this.older, this.recent, this.size] = [this.recent, new Map(), 0];
    // The caller may go on to change its cells.
    this.recent.set(hashOf(fingerprint), { setting, cells: cells.slice(), kept });
    this.size += size;
  }
}
