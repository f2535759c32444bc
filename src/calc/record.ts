import type { Entry } from "./entries";
import type { Text } from "./text";
import type { Quantity } from "./units";

/** What only a printed calculation needs, in the order it is printed. No verdict depends on it. */
export class CalcRecord {
  readonly entries: Entry[] = [];
  /** What the detailer must keep, the reinforcement to place included. */
  readonly detailing: Text[] = [];
  readonly assumptions: Text[] = [];
  readonly published: [key: string, quantity: Quantity][] = [];

  heading(title: Text): void {
    this.entries.push({ entry: "heading", title });
  }

  remark(text: Text): void {
    this.entries.push({ entry: "remark", text });
  }

  detail(rule: Text): void {
    this.detailing.push(rule);
  }

  assume(reading: Text): void {
    this.assumptions.push(reading);
  }
}
