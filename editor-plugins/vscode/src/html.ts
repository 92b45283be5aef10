// HTML in which every interpolated string stays text.

/** Markup that is safe to show. Only `html` makes it. */
class Html {
  constructor(readonly markup: string) {}
}
export type { Html };

type Content = string | Html | Content[];

function render(content: Content): string {
  if (typeof content === "string") {
    return content.replace(/[&<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`);
  }
  return Array.isArray(content) ? content.map(render).join("") : content.markup;
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...contents.map(render)));
}

/** Plain text with code in `backquotes`. */
export function prose(text: string): Html {
  const pieces = text.split(/`([^`]+)`/);
  return html`${pieces.map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece))}`;
}
