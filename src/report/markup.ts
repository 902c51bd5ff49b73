import { printable } from './words.js';

/** XML or HTML that is escaped already. A plain string is always text, so nothing is left unescaped by mistake. */
export interface Markup {
  readonly markup: string;
}

export type Content = Markup | string | number | false | undefined | readonly Content[];
type Attributes = Readonly<Record<string, string | number | false | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string, special: RegExp) =>
  printable(text).replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);

function write(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content !== 'object') return escaped(String(content), /[&<>]/g);
  return 'markup' in content ? content.markup : content.map(write).join('');
}

export function element(tag: string, attributes: Attributes, ...content: Content[]): Markup {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined || value === false ? '' : ` ${name}="${escaped(String(value), /[&<>"\n\t]/g)}"`,
  );
  return { markup: `<${tag}${written.join('')}>${write(content)}</${tag}>` };
}
