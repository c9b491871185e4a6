// fast-xml-parser validates only when it is asked to, and our reader has checked the text before it parses it.
export function validate() {
  throw new Error("fast-xml-parser's validator is not in this build.");
}
