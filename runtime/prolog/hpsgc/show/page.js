// The page around the matrices: results, readings, trees and charts.

function press(pressed, group) {
  for (const other of group.querySelectorAll("[aria-pressed]")) {
    other.setAttribute("aria-pressed", false);
  }
  pressed.setAttribute("aria-pressed", true);
}

// Lets a long name wrap after its underscores.
function breakable(className, name) {
  return element("bdi", className, ...name.split(/(?<=_)/).flatMap(part => [part, element("wbr")]));
}

function nodesBelow(tree) {
  return (tree?.children ?? []).filter(child => child.children)
    .flatMap(child => [child.node, ...nodesBelow(child)]);
}

function wordsOf(tree) {
  return tree.children ? tree.children.flatMap(wordsOf) : [tree.word];
}

function drawSubtree(tree, nodes, select) {
  if (!tree.children) return element("div", "subtree", element("bdi", "word", tree.word));
  const type = nodes[tree.node].type ?? nodes[tree.node].text ?? "set";
  const label = button("node", breakable("type", type), () => select(tree, label));
  if (tree.label !== type) label.append(breakable("rule", tree.label));
  const children = tree.children.map(child => drawSubtree(child, nodes, select));
  if (children.length === 0) children.push(drawSubtree({word: "∅"}));
  return element("div", "subtree", label, element("div", "children", ...children));
}

// The branches go wherever the browser has put the labels.
function drawBranches(tree) {
  const middle = label => label.offsetLeft + label.offsetWidth / 2;
  const branches = [...tree.querySelectorAll(".children > .subtree")].map(child => {
    const from = child.parentElement.previousSibling;
    const to = child.firstChild;
    return `M${middle(from)} ${from.offsetTop + from.offsetHeight}L${middle(to)} ${to.offsetTop}`;
  });
  tree.querySelector("path").setAttribute("d", branches.join(""));
}

function drawTree(reading, select) {
  const tree = element("div", "tree");
  tree.innerHTML = '<svg aria-hidden="true"><path/></svg>';
  tree.append(drawSubtree(reading.tree, reading.nodes, select));
  const frame = element("div", "frame", tree);
  new ResizeObserver(() => {
    drawBranches(tree);
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  }).observe(tree);
  return frame;
}

function drawReading(reading) {
  const caption = element("bdi", "caption");
  const frame = element("div", "frame");
  const toolbar = element("div", "toolbar",
    button("tool", "Unfold all", () => foldWithin(frame, false)),
    button("tool", "Fold all", () => foldWithin(frame.querySelector(".rows") ?? frame, true)),
    caption);
  const sign = element("div", "sign", toolbar, frame);
  const drawn = element("div", "reading", sign);
  // Once it has been too wide it stays below the tree, so that folding does not move it about.
  const widths = new ResizeObserver(() => {
    if (frame.scrollWidth > frame.clientWidth) sign.classList.add("below");
  });
  const show = (id, tree) => {
    caption.textContent = tree ? wordsOf(tree).join(" ") : "";
    frame.replaceChildren(drawMatrix(reading, id, new Set(nodesBelow(tree))));
    widths.disconnect();
    widths.observe(frame.firstChild);
  };
  show(reading.root, reading.tree);
  if (!reading.tree) return drawn;

  const tree = drawTree(reading, (subtree, label) => {
    press(label, tree);
    show(subtree.node, subtree);
  });
  drawn.prepend(tree);
  if (reading.tree.node === reading.root) {
    press(tree.querySelector(".node"), tree);
  } else {
    const whole = button("tool", "Whole reading", () => {
      press(whole, tree);
      show(reading.root, reading.tree);
    });
    caption.before(whole);
  }
  return drawn;
}

function drawTabs(tabs, count, show) {
  for (let index = 0; index < count; index++) {
    tabs.append(button("tool", String(index + 1), event => {
      press(event.target, tabs);
      show(index);
    }));
  }
  press(tabs.firstElementChild, tabs);
}

// For more readings than a row of tabs can hold.
function drawPager(tabs, count, show) {
  const number = Object.assign(element("input", "tool"), {type: "number", min: 1, max: count, value: 1});
  number.setAttribute("aria-label", tabs.textContent);
  const go = step => {
    number.value = Math.min(Math.max((Math.trunc(number.value) || 1) + step, 1), count);
    show(number.value - 1);
  };
  number.addEventListener("change", () => go(0));
  tabs.append(button("tool", "Previous", () => go(-1)), number, `of ${count}`,
              button("tool", "Next", () => go(1)));
}

function drawReadings({command, readings}) {
  const read = index => readings[index] instanceof Element ? JSON.parse(readings[index].textContent)
                                                           : readings[index];
  const shown = element("div", "", drawReading(read(0)));
  if (readings.length === 1) return shown;
  const tabs = element("nav", "toolbar", command === "query" ? "Answer" : "Reading");
  const draw = readings.length > 20 ? drawPager : drawTabs;
  draw(tabs, readings.length, index => shown.replaceChildren(drawReading(read(index))));
  return element("div", "", tabs, shown);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return [...groups.values()];
}

// Positions and words take turns as columns, so that an empty edge has a column too.
function spanning(from, to, cell) {
  cell.style.gridColumn = from === to ? 2 * from + 1 : `${2 * from + 2} / ${2 * to + 1}`;
  return cell;
}

function drawSpan(edges) {
  const lines = groupBy(edges, ({label, type}) => [label, type]).map(same =>
    element("div", "", breakable("type", same[0].type), " ", breakable("rule", same[0].label),
            same.length > 1 ? ` ×${same.length}` : ""));
  return spanning(edges[0].from, edges[0].to, element("div", "span", ...lines));
}

function drawEdges({input, chart}) {
  const grid = element("div", "edges");
  const words = input.trim().split(/\s+/);
  const end = chart.reduce((last, {to}) => Math.max(last, to), 0);
  const length = Math.max(end, words.length);
  for (let at = 0; at <= length; at++) {
    grid.append(spanning(at, at, element("span", "position", String(at))));
    if (at === length) break;
    grid.append(spanning(at, at + 1, element("bdi", "word", words.length < end ? "" : words[at])));
  }
  const spans = groupBy(chart, ({from, to}) => [from, to]);
  spans.sort(([a], [b]) => (a.to - a.from) - (b.to - b.from) || a.from - b.from);
  grid.append(...spans.map(drawSpan));
  return element("div", "frame", grid);
}

function fillWhenOpen(details, draw) {
  const fill = () => details.append(...draw());
  if (details.open) fill();
  else details.addEventListener("toggle", fill, {once: true});
}

function drawChart(result) {
  const count = result.chart.length;
  const details = element("details", "chart",
                          element("summary", "", `Chart: ${count} edge${count === 1 ? "" : "s"}`));
  details.open = result.readings.length === 0;
  fillWhenOpen(details, () => [drawEdges(result)]);
  return details;
}

function* drawResult(result) {
  if (result.outcome.message) yield element("p", "outcome", result.outcome.message);
  if (result.readings.length > 0) yield drawReadings(result);
  if (result.chart.length > 0) yield drawChart(result);
}

for (const details of document.querySelectorAll(".result")) {
  fillWhenOpen(details, () => drawResult({
    readings: [...details.querySelectorAll("script.reading")],
    ...JSON.parse(details.querySelector("script:not(.reading)").textContent),
  }));
}
document.title = document.querySelector("summary bdi")?.textContent ?? document.title;
