// Opens a solution one step at a time, and checks a student's answers. units.js gives UNITS, and OTHER_UNITS for letters with a second meaning.
"use strict";

/**
 * `powers` are those of length, mass, time, temperature, current, amount and angle.
 * @typedef { {scale: number, zero: number, powers: number[]} } Unit
 * @typedef { {value: number, margin: number, required: number | null, unit: Unit} } Amount
 * @typedef {[isRight: boolean, words: string]} Verdict
 */

(() => {
  const ANGLE = 6;
  /** An exact size has no exact figure in another unit. */
  const CONVERSION = 0.002;
  const NUMBER = /^([-+]?) ?(\d+(?:[ ,]\d+)*\.?\d*|\.\d+)(?:\/(\d+)|e([-+]?\d+)| ?[x*] ?10 ?\^ ?\(?([-+]?\d+)\)?)? ?(.*)$/i;
  /** @type {Record<string, string>} */
  const JOINED = { nm: "N m", nmm: "N mm", knm: "kN m", knmm: "kN mm", kgm: "kg m", kgfm: "kgf m", kgfcm: "kgf cm", pas: "Pa s" };

  /** What a keyboard would have given. @type {(text: string) => string} */
  const plain = (text) =>
    text
      .replace(/[⁻⁰¹²³⁴-⁹]+/g, "^$&")
      .replace(/º/g, "°")
      .normalize("NFKC")
      .replace(/[−–]/g, "-")
      .replace(/[×·⋅]/g, "*")
      .replace(/μ/g, "µ")
      .replace(/\s+/g, " ")
      .trim();

  /** `1,500` is thousands, and `0,75` a decimal. @type {(digits: string) => number} */
  function numberOf(digits) {
    const isGrouped = /^[1-9]\d{0,2}([ ,]\d{2,3})*[ ,]\d{3}(\.\d*)?$/.test(digits);
    return Number(isGrouped ? digits.replace(/[ ,]/g, "") : digits.replace(",", "."));
  }

  /** Case is forgiven where that leaves one meaning: `Mpa`, but not `mn`. @type {(word: string) => Unit | undefined} */
  function named(word) {
    if (Object.hasOwn(UNITS, word)) return UNITS[word];
    const lower = word.toLowerCase();
    if (Object.hasOwn(JOINED, lower)) return unitOf(JOINED[lower]);
    const spellings = Object.keys(UNITS).filter((known) => known !== "mPa");
    const alike = [lower, lower.replace(/(..)s$/, "$1")].map((each) => spellings.filter((known) => known.toLowerCase() === each));
    const found = alike.find((each) => each.length) ?? [];
    return found.every((known) => UNITS[known].scale === UNITS[found[0]].scale) ? UNITS[found[0]] : undefined;
  }

  /** All that follows a stroke is under it. @type {(text: string, preferred?: Record<string, Unit>) => Unit | undefined} */
  function unitOf(text, preferred = {}) {
    const spelt = text
      .replace(/r\.p\.m\.?/i, "rpm")
      .replace(/(?:°|deg(?:rees?)?) ?([CF])\b/i, (_, scale) => ` deg${scale.toUpperCase()}`)
      .replace(/ per /, "/")
      .replace(/\bsq\.? ?(\w+)/, "$1^2");
    const pieces = [...spelt.matchAll(/(\/)|([\p{L}°%]+)(?:\^?\(?(-?\d)\)?)?|([^ *.()-])/gu)];
    const all = { scale: 1, zero: 0, powers: Array(ANGLE + 1).fill(0) };
    let sign = 1;
    for (const [, stroke, word, digit] of pieces) {
      if (stroke) {
        sign = -1;
        continue;
      }
      const unit = word && (Object.hasOwn(preferred, word) ? preferred[word] : named(word));
      if (!unit) return undefined;
      // In `Nm2` and `kgm2`, the power belongs to the last unit alone.
      const joined = digit && !Object.hasOwn(UNITS, word) && JOINED[word.toLowerCase()];
      const [own, power] = joined ? [unitOf(`${joined}^${digit}`) ?? unit, sign] : [unit, sign * Number(digit ?? 1)];
      all.scale *= own.scale ** power;
      all.zero = pieces.length === 1 ? own.zero : 0;
      own.powers.forEach((each, place) => (all.powers[place] += each * power));
    }
    return all;
  }

  /** A pure number may be followed by what it counts, perhaps in millions. @type {(text: string, wanted: Unit, unitName: string) => Unit | undefined} */
  function counting(text, wanted, unitName) {
    const isPure = wanted.scale === 1 && wanted.powers.every((power) => power === 0);
    const isNoun = /^[\p{L} ]{3,}$/u.test(text) && (/^(rev|turn)/i.test(text) || !unitOf(text));
    /** @type {(words: string) => number} */
    const size = (words) => (/^m(illion|rev)/i.test(words) ? 1e6 : 1);
    return isPure && isNoun ? { ...wanted, scale: size(text) / size(unitName) } : undefined;
  }

  /** The number in the wanted unit, or NaN if it is of another kind. @type {(number: number, unit: Unit, wanted: Unit) => number} */
  function convert(number, unit, wanted) {
    const apart = wanted.powers.map((power, place) => power - unit.powers[place]);
    const isRate = wanted.powers.slice(0, ANGLE).join() === "0,0,-1,0,0,0";
    if (apart.some((power, place) => power !== 0 && !(place === ANGLE && isRate))) return NaN;
    // A hertz is one turn a second.
    const si = number * unit.scale * (2 * Math.PI) ** apart[ANGLE];
    return (wanted.zero ? si + unit.zero - wanted.zero : si) / wanted.scale;
  }

  /** @type {(typed: string, amount: Amount, unitName: string) => Verdict} */
  function judge(typed, { value, margin, required, unit: wanted }, unitName) {
    const [, sign, digits, divisor, exponent, power, rest] = NUMBER.exec(plain(typed).replace(/^[^=]*= ?/, "")) ?? [];
    const number = (numberOf(digits ?? "?") * (sign === "-" ? -1 : 1) * 10 ** Number(exponent ?? power ?? 0)) / Number(divisor ?? 1);
    if (!Number.isFinite(number)) return [false, `Type a number${unitName && `, such as 12.5 ${unitName}`}.`];
    const meanings = rest ? [counting(rest, wanted, unitName) ?? unitOf(rest), unitOf(rest, OTHER_UNITS)] : [wanted];
    const unit = meanings.find((each) => each && !Number.isNaN(convert(1, each, wanted))) ?? meanings.find(Boolean);
    if (!unit) return [false, `“${rest}” is not a unit that this page knows.${unitName && ` Try ${unitName}.`}`];
    const given = convert(number, unit, wanted);
    if (Number.isNaN(given)) return [false, unitName ? `That unit is of another kind. Try ${unitName}.` : "This answer has no unit."];
    const isDecimal = Math.abs(Math.log10(unit.scale / wanted.scale) % 1) < 1e-9;
    const slack = Math.abs(value) * (isDecimal ? 1e-9 : CONVERSION);
    if (Math.abs(given - value) <= Math.max(margin, slack) * (1 + 1e-9)) return [true, "Right."];
    if (required !== null && Math.abs(given - required) <= 0.01 * Math.abs(required)) return [false, "That is the value needed. Now round it."];
    return [false, `Not right${!rest && unitName ? `, taken as ${typed.trim()} ${unitName}` : ""}.`];
  }

  /** @param {HTMLElement} blank */
  function check(blank) {
    const input = /** @type {HTMLInputElement} */ (blank.querySelector("[data-expected]"));
    const output = /** @type {HTMLOutputElement} */ (blank.querySelector("output"));
    /** @type {Amount | string | string[]} */
    const expected = JSON.parse(input.dataset.expected ?? "");
    /** @type {(text: string) => string} */
    const bare = (text) => plain(text).toLowerCase().replace(/[‘’]/g, "'").replace(/\s|\.$/g, "");
    /** @type {(names: string[]) => Verdict} */
    const compare = (names) => (names.some((name) => bare(input.value) === bare(name)) ? [true, "Right."] : [false, "Not right."]);
    const isText = typeof expected === "string" || Array.isArray(expected);
    const [isRight, words] = isText ? compare([expected].flat()) : judge(input.value, expected, input.dataset.unit ?? "");
    output.className = isRight ? "right" : "wrong";
    output.value = input.value.trim() && `${isRight ? "✓" : "✗"} ${words}`;
  }

  /** With no verdict, it takes the last one away. @type {(form: Element, verdict?: Verdict) => void} */
  function showVerdict(form, verdict) {
    const output = /** @type {HTMLOutputElement | null} */ (form.querySelector(".verdict output"));
    if (!output) return;
    output.className = verdict?.[0] ? "right" : "wrong";
    output.value = verdict ? `${verdict[0] ? "✓" : "✗"} ${verdict[1]}` : "";
    for (const slip of form.querySelectorAll(".slip")) {
      const isTaken = form.querySelector(`[value="${slip.getAttribute("data-choice")}"]:checked`);
      slip.toggleAttribute("hidden", !(verdict && isTaken));
    }
  }

  /** @type {(form: Element) => Verdict} */
  function judgeChoices(form) {
    if (!form.querySelector(":checked")) return [false, "Choose an answer first."];
    if (form.querySelector(":checked:not([data-right])")) return [false, "Not right."];
    return form.querySelector("[data-right]:not(:checked)") ? [false, "Right so far, but there is more."] : [true, "Right."];
  }

  document.documentElement.classList.add("marks-choices");

  document.addEventListener("submit", (event) => {
    event.preventDefault();
    const form = /** @type {HTMLElement} */ (event.target);
    for (const blank of form.querySelectorAll(".blank")) check(/** @type {HTMLElement} */ (blank));
    showVerdict(form, judgeChoices(form));
  });

  // A verdict must not stand beside an answer that has since been changed.
  document.addEventListener("input", (event) => {
    const output = /** @type {HTMLElement} */ (event.target).closest(".blank")?.querySelector("output");
    if (output) output.value = "";
    const form = /** @type {HTMLElement} */ (event.target).closest(".objective");
    if (form) showVerdict(form);
  });

  document.addEventListener("click", (event) => {
    const button = /** @type {HTMLElement} */ (event.target).closest(".stepper button");
    const closed = [...(button?.closest(".solution")?.querySelectorAll(".step:not([open])") ?? [])];
    const opened = button?.matches("[name=next]") ? closed.slice(0, 1) : closed;
    for (const step of opened) step.setAttribute("open", "");
    // The buttons go when the last step opens, so the keyboard needs somewhere else to be.
    if (opened.length === closed.length) opened[0]?.querySelector("summary")?.focus();
  });
})();
