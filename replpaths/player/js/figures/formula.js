// Formulas from lessons/trace/formula.py: their values, and those as text.

/** @type {Record<string, (...terms: number[]) => number>} */
const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": Math.pow,
  "<": (a, b) => Number(a < b),
  ln: Math.log,
  min: Math.min,
  ceil: Math.ceil,
};

/** @type {(term: Term, values: Values) => number} */
export function evaluate(term, values) {
  if (typeof term === "number") return term;
  if (!term.terms.length) return values[term.name];
  return OPERATIONS[term.name](...term.terms.map((part) => evaluate(part, values)));
}

/** Rounded to so many significant digits, as in 0.77, 1200 and 4.5·10^17. @param {number} value */
export function written(value, digits = 2) {
  const scientific = value.toExponential(digits - 1);
  const [lead, power] = scientific.split("e").map(Number);
  if (!value || !Number.isFinite(value) || (power > -4 && power < 4))
    return String(Number(value.toPrecision(digits)));
  return `${lead === 1 ? "" : `${lead}·`}10^${power < 0 ? `(−${-power})` : power}`;
}

/** @param {Phrase} phrase @param {Values} values */
export function phrased(phrase, values, digits = 2) {
  const texts = phrase.map((part) => {
    if (typeof part === "string") return part;
    return "digits" in part
      ? written(evaluate(part.term, values), part.digits)
      : written(evaluate(part, values), digits);
  });
  return texts.join("");
}

/** @param {Dial} dial @param {number} value */
export function setting(dial, value) {
  return dial.prefix + written(value, 4);
}
