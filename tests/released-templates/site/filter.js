// Searches, filters and orders the questions of a page. Only those in view are in the document, so a large bank stays quick.
"use strict";

/**
 * @typedef { {key: string, label: string, number: string | null, marks: number | null} } Sitting
 * @typedef { {subject: string | null, unit: string, title: string, part: string, marks: number | null, tags: string[], sittings: Sitting[]} } Facts
 * @typedef {Facts & {element: HTMLElement, heading: Element | null, words: string}} Question
 * @typedef { {question: Question, heading: Element | null, sitting?: Sitting} } Row
 * @typedef {(question: Question) => [value: string, label: string][]} Facet
 */

document.documentElement.classList.add("scripted");

document.addEventListener("DOMContentLoaded", () => {
  const PAGE = 40;
  const form = /** @type {HTMLFormElement} */ (document.querySelector("form.filters"));
  const list = /** @type {HTMLElement} */ (document.querySelector(".questions"));
  const more = /** @type {HTMLElement} */ (document.querySelector(".more"));
  const status = /** @type {HTMLElement} */ (form.querySelector("[role=status]"));
  const clear = /** @type {HTMLElement} */ (form.querySelector("[type=reset]"));
  const natural = new Intl.Collator("en", { numeric: true }).compare;

  /** @type {(name: string) => HTMLSelectElement} */
  const control = (name) => /** @type {HTMLSelectElement} */ (form.elements.namedItem(name));
  /** @type {(count: number, noun: string) => string} */
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  /** @type {(text: string) => string} */
  const folded = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f'’]/g, "").toLowerCase();
  /** @type {(textContent: string) => HTMLElement} */
  const headingOf = (textContent) => Object.assign(document.createElement("h2"), { textContent });

  /** @type {Record<string, Facet>} */
  const facets = {
    subject: ({ subject }) => (subject ? [[subject, subject]] : []),
    unit: ({ unit, title }) => [[unit, unit === title ? unit : `${unit}: ${title}`]],
    sitting: ({ sittings }) => sittings.map(({ key, label }) => [key, label]),
    marks: ({ marks, sittings }) =>
      [marks, ...sittings.map((each) => each.marks)].flatMap((each) => (each === null ? [] : [[`${each}`, counted(each, "mark")]])),
    part: ({ part }) => [[part, `Part ${part}`]],
    tag: ({ tags }) => tags.map((tag) => [tag.toLowerCase(), tag]),
  };

  const questions = readQuestions();
  /** @type {Row[]} */
  let rows = [];
  let shown = 0;

  /** @returns {Question[]} */
  function readQuestions() {
    /** @type {Element | null} */
    let heading = null;
    return [...list.children].flatMap((element) => {
      if (!(element instanceof HTMLElement) || !element.dataset.facts) {
        heading = element;
        return [];
      }
      /** @type {Facts} */
      const facts = JSON.parse(element.dataset.facts);
      const texts = [...element.querySelectorAll(".statement, .written, .labels")].map((each) => each.textContent);
      return [{ ...facts, element, heading, words: folded(texts.join(" ")) }];
    });
  }

  /** Latest first, and those with no date last. @type {(a: string, b: string) => number} */
  function byDate(a, b) {
    return Number(a.startsWith("none")) - Number(b.startsWith("none")) || natural(b, a);
  }

  /** @param {string} name */
  function offer(name) {
    /** @type {Map<string, string>} */
    const labels = new Map();
    for (const [value, label] of questions.flatMap(facets[name])) {
      const known = labels.get(value) ?? label;
      // A unit that several sets share has no one title.
      labels.set(value, name === "unit" && known !== label ? value : known);
    }
    const order = name === "sitting" ? byDate : name === "marks" ? (/** @type {string} */ a, /** @type {string} */ b) => +a - +b : natural;
    control(name).append(...[...labels.keys()].sort(order).map((value) => new Option(labels.get(value), value)));
    const tellsNothing = labels.size < 2 && questions.every((question) => facets[name](question).length === labels.size);
    control(name).closest("label")?.toggleAttribute("hidden", tellsNothing);
  }

  /** @returns {Question[]} */
  function matching() {
    const words = folded(control("q").value).split(/[\s,]+/).filter(Boolean);
    const chosen = Object.entries(facets).map(([name, facet]) => ({ facet, value: control(name).value })).filter(({ value }) => value);
    const [sitting, marks] = [control("sitting").value, control("marks").value];
    /** With a sitting chosen, the marks are those of that sitting. @type {(question: Question) => boolean} */
    const hadMarks = (question) => question.sittings.some((own) => own.key === sitting && `${own.marks ?? question.marks}` === marks);
    return questions.filter(
      (question) =>
        words.every((word) => question.words.includes(word)) &&
        chosen.every(({ facet, value }) => facet(question).some(([own]) => own === value)) &&
        (!sitting || !marks || hadMarks(question)),
    );
  }

  /** A question stands under each sitting in which it was asked. @type {(found: Question[]) => Row[]} */
  function bySitting(found) {
    const only = control("sitting").value;
    /** @type {Map<string, Row[]>} */
    const groups = new Map();
    for (const question of found) {
      for (const sitting of question.sittings.filter(({ key }) => !only || key === only)) {
        const group = groups.get(sitting.key) ?? [];
        group.push({ question, sitting, heading: group[0]?.heading ?? headingOf(sitting.label) });
        groups.set(sitting.key, group);
      }
    }
    /** @type {(a: Row, b: Row) => number} */
    const byNumber = ({ sitting: a }, { sitting: b }) => Number(!a?.number) - Number(!b?.number) || natural(a?.number ?? "", b?.number ?? "");
    const dated = [...groups].sort(([a], [b]) => byDate(a, b)).flatMap(([, group]) => group.sort(byNumber));
    const heading = headingOf("Other questions");
    return dated.concat(found.filter(({ sittings }) => !sittings.length).map((question) => ({ question, heading })));
  }

  /** @type {(found: Question[]) => Row[]} */
  function byFrequency(found) {
    /** @type {Element[]} */
    const headings = [];
    return found
      .sort((a, b) => b.sittings.length - a.sittings.length)
      .map((question) => {
        const times = question.sittings.length;
        const words = ["Other questions", "Asked once", "Asked twice"][times] ?? `Asked ${times} times`;
        return { question, heading: (headings[times] ??= headingOf(words)) };
      });
  }

  /** @param {number} count */
  function showUpTo(count) {
    for (; shown < Math.min(count, rows.length); shown++) {
      const { question, heading, sitting } = rows[shown];
      if (heading && heading !== rows[shown - 1]?.heading) list.append(heading);
      const element = question.element.isConnected ? /** @type {HTMLElement} */ (question.element.cloneNode(true)) : question.element;
      if (element !== question.element) element.removeAttribute("id");
      const marks = sitting?.marks ?? question.marks;
      const occasion = [sitting?.number, marks !== null && counted(marks, "mark")].filter(Boolean).join(" · ");
      element.querySelector(".head .marks")?.replaceChildren(occasion);
      list.append(element);
    }
    more.hidden = shown === rows.length;
    more.textContent = `Show more (${rows.length - shown} left)`;
  }

  function update() {
    const found = matching();
    const view = control("view").value;
    const asListed = () => found.map((question) => ({ question, heading: question.heading }));
    rows = view === "sitting" ? bySitting(found) : view === "often" ? byFrequency(found) : asListed();
    list.replaceChildren();
    shown = 0;
    // A set of the usual size is shown whole.
    showUpTo(rows.length > 2 * PAGE ? PAGE : rows.length);
    const all = counted(questions.length, "question");
    status.textContent = found.length === questions.length ? all : found.length ? `${found.length} of ${all}` : "No question matches.";
    clear.hidden = ["q", ...Object.keys(facets)].every((name) => !control(name).value);
  }

  /** Keeps the choices in the address, so that they can be bookmarked and survive Back. */
  function remember() {
    const names = ["q", ...Object.keys(facets), "view"];
    const changed = names.filter((name) => control(name).value !== (name === "view" ? form.dataset.view || "notes" : ""));
    const query = new URLSearchParams(changed.map((name) => [name, control(name).value])).toString();
    history.replaceState(null, "", location.pathname + (query && `?${query}`));
  }

  function goToLinked() {
    const id = new URLSearchParams(`id=${location.hash.slice(1)}`).get("id");
    const linked = id && questions.find(({ element }) => element.id === id);
    if (!linked) return;
    if (!rows.some(({ question }) => question === linked)) form.reset();
    showUpTo(rows.findIndex(({ question }) => question === linked) + PAGE / 2);
    for (const { element } of questions) element.classList.toggle("linked", element === linked.element);
    linked.element.scrollIntoView();
  }

  Object.keys(facets).forEach(offer);
  control("view").value = form.dataset.view || "notes";
  control("view").closest("label")?.toggleAttribute("hidden", questions.every(({ sittings }) => !sittings.length));
  for (const [name, value] of new URLSearchParams(location.search)) {
    const chosen = control(name);
    if (chosen && (name === "q" || [...(chosen.options ?? [])].some((option) => option.value === value))) chosen.value = value;
  }
  const hasRoom = matchMedia("(min-width: 40rem)").matches;
  form.querySelector("details")?.toggleAttribute("open", hasRoom || location.search !== "");
  if (!hasRoom) document.querySelector("nav details")?.removeAttribute("open");
  update();
  list.classList.add("ready");
  goToLinked();

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", update);
  form.addEventListener("change", remember);
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    for (const name of ["q", ...Object.keys(facets)]) control(name).value = "";
    update();
  });
  clear.addEventListener("click", () => {
    control("q").focus();
    setTimeout(remember);
  });
  more.addEventListener("click", () => {
    const last = list.lastElementChild;
    showUpTo(shown + PAGE);
    const added = [...list.children].slice([...list.children].indexOf(last ?? list) + 1);
    added.find((element) => element.matches("article"))?.querySelector("a")?.focus();
  });
  addEventListener("hashchange", goToLinked);

  /** @type {Element[]} */
  let openedToPrint = [];
  addEventListener("beforeprint", () => {
    showUpTo(rows.length);
    openedToPrint = [...list.querySelectorAll("details:not([open])")];
    for (const details of openedToPrint) details.setAttribute("open", "");
  });
  addEventListener("afterprint", () => openedToPrint.forEach((details) => details.removeAttribute("open")));
});
