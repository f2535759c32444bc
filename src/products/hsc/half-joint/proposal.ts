import { t, type Text } from "../../../calc/text";
import type { Candidate } from "../../../design/kind";
import { anchorCandidates, anchorSizing, fewerAnchors } from "../proposal";
import { WEB_BAR_SIZES, type HalfJoint } from "./fields";
import { proposeWeb, type Cases, type Web } from "./web-proposal";

/** Layouts of one size and number of layers share a web, unless it has to be their own. */
type WebFor = (anchors: Candidate, thickest: number, isOwn: boolean) => Web;

/** A web that was chosen for a slightly different tie force may fail these. */
const WEB_CHECKS = ["bottom_tie", "mandrel", "second_tie", "slenderness", "strut_slope"];

/** The U-bars follow from these, and are left out. */
function inWords(anchors: Text, n_v: number, d_v: number): Text {
  return t("{0}, {1} hangers Ø{2}", "{0}, {1} Aufhängebügel Ø{2}", anchors, n_v, d_v);
}

export function sizing(input: HalfJoint): Text {
  return inWords(anchorSizing(input), input.n_v.value, input.d_v.value);
}

/** A layout of anchors with the hangers and U-bars that suit it. */
class JointCandidate implements Candidate {
  private known: Web | undefined;

  constructor(
    readonly anchors: Candidate,
    readonly webFor: WebFor,
    private readonly thickest = Math.max(...WEB_BAR_SIZES),
    private readonly hasOwnWeb = false,
  ) {}

  private get web(): Web {
    return (this.known ??= this.webFor(this.anchors, this.thickest, this.hasOwnWeb));
  }

  get label(): Text {
    return inWords(this.anchors.label, this.web.n_v, this.web.d_v);
  }

  get family(): string {
    return this.anchors.family;
  }

  get series(): Candidate["series"] {
    return this.anchors.series;
  }

  get values(): Candidate["values"] {
    return Object.assign({}, this.anchors.values, this.web);
  }

  /** Thinner hangers leave the anchors more width. */
  mended(check: string): Candidate | undefined {
    if (check === "hanger_width") {
      const thinner = WEB_BAR_SIZES.filter((size) => size < Math.min(this.thickest, this.web.d_v)).at(-1);
      return thinner ? new JointCandidate(this.anchors, this.webFor, thinner) : undefined;
    }
    if (WEB_CHECKS.includes(check) && !this.hasOwnWeb)
      return new JointCandidate(this.anchors, this.webFor, this.thickest, true);
    const anchors = this.anchors.mended?.(check);
    return anchors && new JointCandidate(anchors, this.webFor, this.thickest);
  }
}

export function candidates(cases: Cases): Candidate[] {
  const known = new Map<string, Web>();
  const webFor: WebFor = ({ values, family }, thickest, isOwn) => {
    const anchors = values as Record<string, number>;
    const { n_HSC = 0, layers = 1, s_layers } = anchors;
    // Equal layers have the same centroid, however many anchors they hold.
    const key = `${family} ${thickest} ${isOwn && layers > 1 ? `${n_HSC % layers && n_HSC} ${s_layers}` : ""}`;
    if (!known.has(key)) known.set(key, proposeWeb(cases, anchors, thickest));
    return known.get(key) as Web;
  };
  return Array.from(anchorCandidates(cases, cases[0].b.value), (anchors) => new JointCandidate(anchors, webFor));
}

export function preferredTo(first: Candidate, all: () => Iterable<Candidate>, cases: Cases): Candidate[] {
  const { anchors, webFor } = first as JointCandidate;
  const layouts = (): Candidate[] => [...all()].map((one) => (one as JointCandidate).anchors);
  return fewerAnchors(anchors, layouts, cases).map((fewer) => new JointCandidate(fewer, webFor));
}
