/** A well-formed tag with the shortest code (`fre` and `fr_FR` become `fr` and `fr-FR`), or nothing. */
export function tidyTag(tag = ''): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replace(/_/g, '-'))[0];
  } catch {
    return undefined;
  }
}

export const primaryTag = (tag?: string): string | undefined => tidyTag(tag)?.split('-')[0];

/** The language of a file such as `talk.en.srt` or `talk.pt-BR.vtt`. That of `talk.hd.vtt` is none. */
export function languageInName(name: string): string | undefined {
  const tag = /\.([a-z]{2}(-[A-Za-z]{2}|-[A-Za-z]{4})?)\.\w+$/.exec(name)?.[1];
  return tag && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag) ? tag : undefined;
}
