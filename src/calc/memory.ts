/** All that a result depends on: the cells, and as a text whatever else. A cell that is an object equals no other. */
export interface Fingerprint {
  readonly setting: string;
  readonly cells: readonly unknown[];
}

const mixed = (hash: number, code: number): number => Math.imul(hash ^ code, 0x9e3779b1) ^ (hash >>> 15);

function mixedText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = mixed(hash, text.charCodeAt(at));
  return hash;
}

/** The rows of a table all have one setting. */
let latest = { setting: "", hash: 0 };

function hashOf({ setting, cells }: Fingerprint): number {
  if (setting !== latest.setting) latest = { setting, hash: mixedText(0, setting) };
  let { hash } = latest;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell === "number") hash = mixed(hash, (cell * 1024) | 0);
    else hash = typeof cell === "string" ? mixedText(hash, cell) : mixed(hash, Number(cell === true));
  }
  // Small integers are the quickest keys.
  return hash >> 2;
}

/** Notes one after the other in a single list, which leaves the garbage collector few objects to move. */
class Notes<Kept> {
  /** In bytes. */
  size = 0;
  private readonly starts = new Map<number, number>();
  /** For each: what is kept, the setting, the number of cells, and the cells. */
  private readonly list: unknown[] = [];
  private end = 0;

  find(hash: number, { setting, cells }: Fingerprint): Kept | undefined {
    const { list } = this;
    const start = this.starts.get(hash);
    if (start === undefined || list[start + 1] !== setting || list[start + 2] !== cells.length) return undefined;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (cell !== list[start + 3 + at] || (typeof cell === "object" && cell !== null)) return undefined;
    }
    return list[start] as Kept;
  }

  add(hash: number, { setting, cells }: Fingerprint, kept: Kept): void {
    const { list } = this;
    let { end } = this;
    this.starts.set(hash, end);
    list[end++] = kept;
    list[end++] = setting;
    list[end++] = cells.length;
    for (let at = 0; at < cells.length; at++) list[end++] = cells[at];
    this.end = end;
  }

  /** The list keeps its room, which is dear to get again. */
  emptied(): this {
    this.starts.clear();
    this.list.fill(undefined);
    this.end = this.size = 0;
    return this;
  }
}

/** About the bytes that these take. */
export function sizeOf(cells: readonly unknown[]): number {
  let size = 96 + 8 * cells.length;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell === "string") size += 16 + 2 * cell.length;
  }
  return size;
}

/** What was worked out before, by fingerprint. When it is full, it forgets the half that was used longest ago. */
export class Memory<Kept> {
  private recent = new Notes<Kept>();
  private older = new Notes<Kept>();
  /** What was asked for last is what is mostly kept next. */
  private asked: Fingerprint | undefined;
  private askedHash = 0;

  constructor(
    /** In bytes. */
    private readonly capacity = Infinity,
    private readonly sizeOfKept: (kept: Kept) => number = () => 0,
  ) {}

  recall(fingerprint: Fingerprint): Kept | undefined {
    const hash = hashOf(fingerprint);
    this.asked = fingerprint;
    this.askedHash = hash;
    const recent = this.recent.find(hash, fingerprint);
    if (recent !== undefined) return recent;
    const older = this.older.find(hash, fingerprint);
    if (older !== undefined) this.keep(fingerprint, older);
    return older;
  }

  keep(fingerprint: Fingerprint, kept: Kept): void {
    const size = sizeOf(fingerprint.cells) + this.sizeOfKept(kept);
    if (size > this.capacity / 2) return;
    if (this.recent.size + size > this.capacity / 2) [this.older, this.recent] = [this.recent, this.older.emptied()];
    this.recent.add(fingerprint === this.asked ? this.askedHash : hashOf(fingerprint), fingerprint, kept);
    this.recent.size += size;
  }
}
