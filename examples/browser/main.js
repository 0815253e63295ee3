import { createXs, Exit, formatError, show, XsError } from "@xs-lang/xs";

// Programs run on the page's own thread at every key, so they are kept short and small.
const LIMITS = { steps: 2_000_000, items: 2_000_000, textLength: 2_000_000, bits: 100_000, depth: 10_000 };
const MOST_VALUES = 50;
const MOST_PRINTED = 10_000;

function stackText({ stack }) {
  const count = Math.min(stack.depth, MOST_VALUES);
  const lines = Array.from({ length: count }, (_, i) => `${i}: ${show(stack.peek(i), { maxLength: 300 })}`);
  return lines.reverse().join("\n");
}

/** The text of each part of the page, from a new interpreter. */
function outcomeOf(program) {
  const outcome = { printed: "", stack: "", error: "" };
  const write = (text) => {
    if (outcome.printed.length < MOST_PRINTED) outcome.printed += text.slice(0, MOST_PRINTED);
  };
  const xs = createXs({ host: { stdout: { write } }, limits: LIMITS });
  try {
    xs.run(program);
    outcome.stack = stackText(xs.interpreter);
  } catch (thrown) {
    if (thrown instanceof XsError) outcome.error = formatError(thrown);
    else if (!(thrown instanceof Exit)) throw thrown;
  }
  return outcome;
}

const input = document.getElementById("program");

function update() {
  for (const [id, text] of Object.entries(outcomeOf(input.value))) document.getElementById(id).textContent = text;
}

input.addEventListener("input", update);
update();
