// Matrices: drawing, folding and tags. The data is the JSON of docs/output.md.
"use strict";

// How many rows a matrix may show before its deeper parts start folded.
const ROW_BUDGET = 90;

// Strings among the children become text nodes, so no name is ever markup.
function element(name, className, ...children) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function button(className, label, onClick) {
  const made = element("button", className, label);
  made.addEventListener("click", onClick);
  return made;
}

function successors(node) {
  switch (node.kind) {
    case "node": return Object.values(node.features);
    case "cell": return [node.head, node.tail];
    case "set": return node.members;
    default: return [];
  }
}

// The nodes that take a tag, by the same rule as in unfold.pl.
function sharedNodes(reading, root) {
  const named = [...reading.residue, ...reading.instantiations].flat()
    .filter(piece => typeof piece !== "string").map(piece => piece.node);
  const shared = new Set(named);
  const seen = new Set();
  for (const pending = [root, ...named]; pending.length > 0;) {
    const id = pending.pop();
    const node = reading.nodes[id];
    if (!seen.has(id)) pending.push(...successors(node));
    else if (node.kind !== "nil") shared.add(id);
    seen.add(id);
  }
  return shared;
}

// Draws values with one numbering of tags.
class Drawing {
  constructor(reading, root) {
    this.nodes = reading.nodes;
    this.shared = sharedNodes(reading, root);
    this.numbers = new Map();
    this.matrices = [];
    this.others = [];
  }

  value(id, depth) {
    if (!this.shared.has(id)) return this.body(id, depth);
    if (this.numbers.has(id)) return this.tag(id);
    this.numbers.set(id, this.numbers.size + 1);
    return element("span", "tagged", this.tag(id), this.body(id, depth));
  }

  // A tag within a line of text. If its value is yet to be drawn, it goes to `others`.
  reference(id) {
    if (!this.numbers.has(id)) this.others.push(this.value(id, 0));
    return this.tag(id);
  }

  tag(id) {
    const tag = element("button", "tag", String(this.numbers.get(id)));
    tag.dataset.tag = this.numbers.get(id);
    return tag;
  }

  body(id, depth) {
    const node = this.nodes[id];
    switch (node.kind) {
      case "atom": return element("bdi", "atom", node.text);
      case "set": return this.set(node, depth);
      case "cell": case "nil": return this.list(node, depth);
      default:
        return successors(node).length > 0
          ? this.matrix(id, depth) : element("bdi", "type", node.type);
    }
  }

  matrix(id, depth) {
    const {type, features} = this.nodes[id];
    const rows = element("span", "rows");
    const matrix = element("span", "matrix", element("button", "fold type", type), rows);
    this.matrices.push({id, depth, matrix, rowCount: Object.keys(features).length});
    for (const [name, value] of Object.entries(features)) {
      rows.append(element("bdi", "feature", name), this.value(value, depth + 1));
    }
    return matrix;
  }

  list(first, depth) {
    const items = element("span", "items");
    for (let node = first; node.kind === "cell"; node = this.nodes[node.tail]) {
      const item = element("span", "item", this.value(node.head, depth));
      const {kind} = this.nodes[node.tail];
      items.append(item);
      if (this.shared.has(node.tail) || (kind !== "cell" && kind !== "nil")) {
        items.append(element("span", "item", "|\u00a0", this.value(node.tail, depth)));
        break;
      }
      if (kind === "cell") item.append(",");
    }
    return element("span", "list", items);
  }

  set(node, depth) {
    const items = node.members.map(id => element("span", "item", this.value(id, depth)));
    if (node.open) items.push(element("span", "item", "…"));
    items.slice(0, -1).forEach(item => item.append(","));
    return element("span", "set", "{", element("span", "items", ...items), "}");
  }
}

function setFolded(matrix, folded) {
  matrix.classList.toggle("folded", folded);
  matrix.firstChild.setAttribute("aria-expanded", !folded);
}

function foldWithin(container, folded) {
  for (const matrix of container.querySelectorAll(".matrix")) setFolded(matrix, folded);
}

// A big sign starts with its daughters folded, since the tree leads to them. Of the
// rest, as many whole levels stay open as the budget allows.
function foldToBudget(matrices, daughters) {
  const big = matrices.reduce((sum, {rowCount}) => sum + rowCount, 0) > ROW_BUDGET;
  const rowsAtDepth = [];
  let daughterDepth = Infinity;
  for (const {id, depth, matrix, rowCount} of matrices) {
    if (depth <= daughterDepth) daughterDepth = big && daughters.has(id) ? depth : Infinity;
    setFolded(matrix, depth === daughterDepth);
    if (depth < daughterDepth) rowsAtDepth[depth] = (rowsAtDepth[depth] ?? 0) + rowCount;
  }
  let rows = 0;
  const limit = rowsAtDepth.findIndex(count => (rows += count ?? 0) > ROW_BUDGET);
  for (const {depth, matrix} of matrices) {
    if (limit >= 0 && depth >= Math.max(limit, 1)) setFolded(matrix, true);
  }
}

function* enclosingMatrices(inner) {
  while ((inner = inner.parentElement.closest(".matrix"))) yield inner;
}

// Marks the partners of a tag, and the matrices that hold one, which shows when folded.
function light(view, tag) {
  for (const lit of view.querySelectorAll(".lit")) lit.classList.remove("lit");
  if (!tag) return;
  for (const partner of view.querySelectorAll(`[data-tag="${tag.dataset.tag}"]`)) {
    partner.classList.add("lit");
    for (const matrix of enclosingMatrices(partner)) matrix.classList.add("lit");
  }
}

function revealValue(view, tag) {
  const first = view.querySelector(`.tagged > [data-tag="${tag.dataset.tag}"]:first-child`);
  for (const matrix of enclosingMatrices(first)) setFolded(matrix, false);
  if (first.nextSibling.matches(".matrix")) setFolded(first.nextSibling, false);
  first.scrollIntoView({block: "nearest", inline: "nearest"});
}

function listen(view) {
  let pinned = null;
  view.addEventListener("mouseover", ({target}) => light(view, target.closest(".tag") ?? pinned));
  view.addEventListener("click", ({target, shiftKey}) => {
    if (target.matches(".fold")) {
      const matrix = target.parentElement;
      const folded = !matrix.classList.contains("folded");
      setFolded(matrix, folded);
      if (shiftKey) foldWithin(matrix, folded);
      return;
    }
    pinned = target.closest(".tag");
    light(view, pinned);
    if (pinned) revealValue(view, pinned);
  });
}

function note(heading, lines) {
  if (lines.length === 0) return "";
  return element("div", "note", element("h3", "", heading),
                 ...lines.map(line => element("div", "", ...line)));
}

// The matrix of node `root`, followed by what the reading leaves open.
function drawMatrix(reading, root, daughters) {
  const drawing = new Drawing(reading, root);
  const value = drawing.value(root, 0);
  const constraints = reading.residue.map(pieces =>
    pieces.map(piece => typeof piece === "string" ? piece : drawing.reference(piece.node)));
  const choices = reading.instantiations.map(pairs => pairs.map(({node, type}) =>
    element("span", "choice", drawing.reference(node), " ", element("bdi", "type", type))));
  if (reading.more_instantiations) choices.push(["… and more"]);
  const view = element("div", "view", value,
                       note("Still waiting", constraints),
                       note("The open values can be", choices),
                       note("where", drawing.others.map(other => [other])),
                       note("MRS", reading.mrs ? [[reading.mrs]] : []),
                       note("Derivation", reading.derivation ? [[reading.derivation]] : []));
  foldToBudget(drawing.matrices, daughters);
  listen(view);
  return view;
}
