import { escapeXml } from '../../format/write/serialize.js';

/** HTML or XML that is ready for a page. Whatever else goes into a template is text. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escapeXml(String(content));
}

/** A template that escapes its values. `false` and `undefined` give nothing, and a list gives each of its members. */
export const markup = (literals: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(literals.map((literal, index) => literal + sourceOf(values[index])).join(''));

/** Nothing when the value is missing or empty. */
export const attribute = (name: string, value?: string): Markup => (value ? markup` ${name}="${value}"` : markup``);

/** JSON for a `<script>`, where entities mean nothing and only a `<` could end the element. */
export const scriptData = (data: unknown): Markup => new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
