/** Zero-width spaces, soft hyphens and direction marks, which come along when text is copied from a PDF or a web page. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** Only ASCII that can be seen, as most cells are. */
function isPlain(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) <= 32 || text.charCodeAt(at) > 126) return false;
  return true;
}

/** The text as the eye takes it, without blanks at its ends. */
export function visible(text: string): string {
  return isPlain(text) ? text : text.replace(INVISIBLE, "").trim();
}

/** Equal for the names of items or load cases that look alike, whatever their letter case. */
export function nameKey(name: string): string {
  if (isPlain(name)) return name.toLowerCase();
  return visible(name)
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/[‐‑‒–−]/g, "-")
    .toLowerCase();
}
