// Formulas from lessons/trace/formula.py: their values, and those as text.

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": Math.pow,
  "<": (a, b) => a < b,
  ln: Math.log,
  min: Math.min,
  ceil: Math.ceil,
};

export function evaluate(term, values) {
  if (typeof term === "number") return term;
  if (!term.terms.length) return values[term.name];
  return OPERATIONS[term.name](...term.terms.map((part) => evaluate(part, values)));
}

/** Rounded to so many significant digits, as in 0.77, 1200 and 4.5·10^17. */
export function written(value, digits = 2) {
  const [lead, power] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (!value || !Number.isFinite(value) || (power > -4 && power < 4))
    return String(Number(value.toPrecision(digits)));
  return `${lead === 1 ? "" : `${lead}·`}10^${power < 0 ? `(−${-power})` : power}`;
}

export function phrased(phrase, values, digits) {
  const text = (part) =>
    typeof part === "string" ? part : written(evaluate(part.term ?? part, values), part.digits ?? digits);
  return phrase.map(text).join("");
}

export function setting(dial, value) {
  return dial.prefix + written(value, 4);
}
