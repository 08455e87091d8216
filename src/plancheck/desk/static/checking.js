// Shows a check's progress, sheet by sheet, and opens the review when it is done.

const POLL_MILLISECONDS = 300;
const bar = document.getElementById("bar");
const step = document.getElementById("step");

function describe({ waiting, done, total }) {
  if (waiting) return "Waiting for other checks to finish…";
  if (!total) return "Opening the files…";
  return done < total ? `Read ${done} of ${total} sheets` : `Read all ${total} sheets. Applying the checklist…`;
}

function show(progress) {
  step.textContent = describe(progress);
  if (progress.total) Object.assign(bar, { max: progress.total, value: progress.done });
  const lines = progress.latest.map((name) => Object.assign(document.createElement("li"), { textContent: name }));
  document.getElementById("latest").replaceChildren(...lines);
}

async function poll() {
  try {
    const response = await fetch(`${location.pathname}/progress`);
    const progress = response.ok ? await response.json() : null;
    if (progress?.state !== "checking") return location.reload();
    show(progress);
  } catch {
    step.textContent = "The desk is not answering. Start it again with: plancheck serve";
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

poll();
