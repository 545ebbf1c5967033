/**
 * A browser's translation swaps each text node for `<font>` elements. React goes on changing the node that is no
 * longer shown, which leaves a stale figure, and throws when it removes one or inserts before it. So an element gets
 * its own text back as soon as React touches any, and the browser translates it afresh.
 */
export function surviveTranslation(): void {
  const taken = new WeakMap<Node, { text: Node; after: Node | null }[]>();
  const homes = new WeakMap<Node, Node>();
  const isFont = ({ nodeName }: Node): boolean => nodeName === "FONT";

  function note(records: MutationRecord[]): void {
    const translated = new Set(
      records.filter(({ addedNodes }) => [...addedNodes].some(isFont)).map(({ target }) => target),
    );
    for (const { type, target, removedNodes, previousSibling } of records) {
      if (type === "characterData") restore(target);
      else if (translated.has(target))
        for (const text of [...removedNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE)) {
          taken.set(target, [{ text, after: previousSibling }, ...(taken.get(target) ?? [])]);
          homes.set(text, target);
          observer.observe(text, { characterData: true });
        }
      else if (taken.has(target) && ![...target.childNodes].some(isFont)) taken.delete(target);
    }
  }

  function restore(node: Node): void {
    const parent = homes.get(node);
    const texts = parent && taken.get(parent);
    if (!parent || !texts?.some(({ text }) => text === node)) return;
    taken.delete(parent);
    const fonts = [...parent.childNodes].filter(isFont);
    for (const { text, after } of texts) {
      if (!after) parent.insertBefore(text, parent.firstChild);
      else parent.insertBefore(text, after.parentNode === parent ? after.nextSibling : (fonts[0] ?? null));
    }
    for (const font of fonts) font.remove();
  }

  /** Called before a child is removed or inserted beside. */
  function recover(parent: Node, child: Node | null): void {
    if (!child || child.parentNode === parent) return;
    note(observer.takeRecords());
    restore(child);
  }

  const observer = new MutationObserver(note);
  observer.observe(document.body, { childList: true, subtree: true });
  // eslint-disable-next-line @typescript-eslint/unbound-method -- Each is called with its node below.
  const { insertBefore, removeChild } = Node.prototype;
  Node.prototype.removeChild = function <Child extends Node>(child: Child): Child {
    recover(this, child);
    return removeChild.call(this, child) as Child;
  };
  Node.prototype.insertBefore = function <Added extends Node>(node: Added, child: Node | null): Added {
    recover(this, child);
    return insertBefore.call(this, node, child) as Added;
  };
}
