// Building the elements that the core describes; src/export/html_elements.h has the format.
// Strings only ever become text nodes and attributes, so a user's text stays text.

/** @typedef {[tag: string, attributes: Record<string, string>, ...(string | number)[]]} Piece */
/** @typedef {{tag: string, attributes: Record<string, string>, children: Branch[]}} Tree */
/** @typedef {Tree | string} Branch */

const HTML = "http://www.w3.org/1999/xhtml",
  SVG = "http://www.w3.org/2000/svg";

/**
 * @param {number} root
 * @param {Piece[]} pieces
 * @returns {Tree}
 */
export function treeOf(root, pieces) {
  /** @type {Map<number, Tree>} */
  const known = new Map();
  /** @param {number} number */
  const grow = number => {
    const [tag, attributes, ...parts] = pieces[number];
    /** @type {Tree} */
    const tree = {tag, attributes, children: []};
    for (const part of parts) {
      const child = typeof part === "string" ? part : (known.get(part) ?? grow(part));
      if (typeof child !== "string" && child.tag === "") tree.children.push(...child.children);
      else tree.children.push(child);
    }
    known.set(number, tree);
    return tree;
  };
  return grow(root);
}

/**
 * @param {Branch} branch
 * @param {string | null} namespace that of its parent
 * @returns {Element | Text}
 */
export function nodeOf(branch, namespace = HTML) {
  if (typeof branch === "string") return new Text(branch);
  const made = document.createElementNS(branch.tag === "svg" ? SVG : namespace, branch.tag);
  for (const name in branch.attributes) made.setAttribute(name, branch.attributes[name]);
  for (const child of branch.children) made.append(nodeOf(child, made.namespaceURI));
  return made;
}

/**
 * Makes an element that shows one tree show another, with few changes, so that the browser lays
 * out only what differs. Children that someone else has added at its end stay there.
 * @param {Element} node
 * @param {Tree} old
 * @param {Tree} fresh of the same tag
 */
export function patch(node, old, fresh) {
  for (const name in old.attributes) if (!(name in fresh.attributes)) node.removeAttribute(name);
  for (const name in fresh.attributes)
    if (old.attributes[name] !== fresh.attributes[name])
      node.setAttribute(name, fresh.attributes[name]);
  let child = node.firstChild;
  old.children.forEach((had, i) => {
    const here = /** @type {Element} */ (child),
      wanted = fresh.children[i];
    child = here.nextSibling;
    if (wanted === undefined) here.remove();
    else if (typeof had !== "string" && typeof wanted !== "string" && isAlike(had, wanted))
      patch(here, had, wanted);
    else if (had !== wanted) here.replaceWith(nodeOf(wanted, node.namespaceURI));
  });
  for (const wanted of fresh.children.slice(old.children.length))
    node.insertBefore(nodeOf(wanted, node.namespaceURI), child);
}

/**
 * A box keeps how far it is scrolled and whether it has the focus, so it never becomes another.
 * @param {Tree} one
 * @param {Tree} other
 */
function isAlike(one, other) {
  return (
    one.tag === other.tag && (one.tag !== "div" || one.attributes.class === other.attributes.class)
  );
}
