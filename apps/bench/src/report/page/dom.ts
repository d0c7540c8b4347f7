/* Every string becomes a text node here, so a user's names cannot become markup. */

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function note(text: string): HTMLElement {
  return element('p', { className: 'note' }, text);
}

/** A row with too few cells stretches its last one. */
export function table(head: string[], rows: Child[][], className = 'figures'): HTMLElement {
  const row = (cells: Child[]): HTMLElement =>
    element(
      'tr',
      {},
      ...cells.map((cell, i) => {
        const colSpan = i === cells.length - 1 ? Math.max(1, head.length - i) : 1;
        return element('td', { colSpan }, cell);
      }),
    );
  const header = element('tr', {}, ...head.map((text) => element('th', { scope: 'col' }, text)));
  const content = element(
    'table',
    { className },
    element('thead', {}, header),
    element('tbody', {}, ...rows.map(row)),
  );
  return element('div', { className: 'scrolls' }, content);
}

export function choice(
  label: string,
  texts: string[],
  chosen: number,
  choose: (index: number) => void,
): HTMLElement {
  const options = texts.map((text, i) => element('option', { selected: i === chosen }, text));
  const select = element(
    'select',
    { ariaLabel: label, onchange: () => choose(select.selectedIndex) },
    ...options,
  );
  return element('label', {}, `${label} `, select);
}
