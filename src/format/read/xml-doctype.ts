/** An entity's name, and its value unless that is in another file. */
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')?/y;
/** A DTD may declare these again, but not change them. */
const PREDEFINED = ['amp', 'lt', 'gt', 'quot', 'apos'];
/** Stretches in which brackets and declarations mean nothing: what ends each, by what begins it. */
const SKIPPED: Record<string, string> = { '<!--': '-->', '<?': '?>', '"': '"', "'": "'" };

/** The entities that a document declares. An external one has no value, since it is never resolved. */
export type Entities = Map<string, string | undefined>;

/** Reads the DOCTYPE that begins at `start`. Gives nothing if it does not end. */
export function readDoctype(xml: string, start: number): { entities: Entities; end: number } | undefined {
  const entities: Entities = new Map();
  const landmarks = /<!--|<\?|<!ENTITY|["'[\]>]/g;
  landmarks.lastIndex = start;
  let inBrackets = false;

  for (let found = landmarks.exec(xml); found; found = landmarks.exec(xml)) {
    const [landmark] = found;
    const closer = SKIPPED[landmark];
    if (closer) {
      const at = xml.indexOf(closer, landmarks.lastIndex);
      if (at < 0) return undefined;
      landmarks.lastIndex = at + closer.length;
    } else if (landmark === '<!ENTITY') {
      ENTITY.lastIndex = found.index;
      const [, name, doubleQuoted, singleQuoted] = ENTITY.exec(xml) ?? [];
      // XML says that the first declaration of a name counts.
      if (name && !entities.has(name) && !PREDEFINED.includes(name)) entities.set(name, doubleQuoted ?? singleQuoted);
    } else if (landmark !== '>') inBrackets = landmark === '[';
    else if (!inBrackets) return { entities, end: landmarks.lastIndex };
  }
  return undefined;
}
