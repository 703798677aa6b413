// Runs at the end of the page that test_show_tools.pl writes.
const [small, ambiguous, awkward, big, many] = document.querySelectorAll(".result");
const all = (within, selector) => [...within.querySelectorAll(selector)];
const texts = (within, selector) => all(within, selector).map(found => found.textContent).join();
const visible = found => found.offsetParent !== null;
const hover = target => target.dispatchEvent(new MouseEvent("mouseover", {bubbles: true}));

const checks = {
  "tags are numbered as in text": () => texts(small, ".tag") === "1,1,1,2,1,1,2",
  "a tag lights its partners and no others": () => {
    hover(small.querySelector(".tag"));
    return texts(document, ".tag.lit") === "1,1,1,1,1";
  },
  "leaving a tag puts them out": () => {
    hover(small.querySelector(".feature"));
    return all(small, ".lit").length === 0;
  },
  "a type folds its matrix": () => {
    all(small, ".fold")[1].click();
    return all(small, ".tag").slice(0, 2).map(visible).join() === "false,true";
  },
  "a tag unfolds the way to its value": () => {
    all(small, ".tag")[1].click();
    return visible(small.querySelector(".tag"));
  },
  "a tree node shows its matrix": () => {
    all(small, ".node")[2].click();
    return texts(small, ".fold") === "word,verb";
  },
  "the chart has a box for each span": () => {
    const chart = small.querySelector(".chart");
    chart.dispatchEvent(new Event("toggle"));
    return texts(chart, ".span .rule") === "kim,sleeps,subject_head";
  },
  "a number shows its reading": () => {
    all(ambiguous, "nav button")[1].click();
    return texts(ambiguous, ".fold") === "loop" && texts(ambiguous, ".tag") === "1,1,2,1,2";
  },
  "many readings have a pager, and only one is drawn": () => {
    many.open = true;
    many.dispatchEvent(new Event("toggle"));
    all(many, "nav button")[1].click();
    return many.querySelector("input").value === "2" && texts(many, ".fold") === "loop";
  },
  "names stay text": () =>
    texts(awkward, ".fold").startsWith("<\/script><\!--<b>&") && !document.querySelector("b"),
  "a big sign starts folded": () => all(big, ".feature").filter(visible).length < 100,
  "everything can be unfolded": () => {
    big.querySelector(".tool").click();
    return all(big, ".feature").every(visible);
  },
  "nothing is fetched": () => !document.querySelector("[src], [href]"),
};

const failures = Object.keys(checks).filter(name => {
  try {
    return !checks[name]();
  } catch {
    return true;
  }
});
document.body.textContent = `@@${failures.join("; ") || "passed"}@@`;
