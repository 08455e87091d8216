// Sends each change to the desk at once, and swaps in the page as it then stands.

const byId = (id) => document.getElementById(id);
let toastTimer;

export function complain(message) {
  const line = document.querySelector("dialog[open] .error") ?? byId("problem");
  Object.assign(line, { textContent: message, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (byId("problem").hidden = true), 12000);
}

// Resolves to whether the change was saved.
export async function send(change) {
  byId("saved").textContent = "Saving…";
  byId("problem").hidden = true;
  let answer;
  try {
    const response = await fetch(`${location.pathname}/changes`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ revision: Number(byId("bar").dataset.revision), change }),
    });
    answer = await response.json();
  } catch {
    answer = { error: "The desk is not answering, so this change was not saved. Start it again, then repeat the change." };
  }
  if (answer.page) swapIn(answer.page);
  if (answer.error) complain(answer.error);
  byId("saved").textContent = answer.error ? "" : "✓ Saved";
  return !answer.error;
}

function swapIn(html) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const scrolled = byId("findings").scrollTop;
  for (const group of document.querySelectorAll("#findings details")) {
    fresh.getElementById(group.id)?.toggleAttribute("open", group.open);
  }
  for (const part of fresh.querySelectorAll("[data-live]")) byId(part.id).replaceWith(part);
  byId("findings").scrollTop = scrolled;
}

// Opens a dialog with these values. It stays open, with what was typed, until `save` succeeds.
export function ask(id, values, save) {
  const dialog = byId(id);
  const form = dialog.querySelector("form");
  form.reset();
  form.querySelector(".error").hidden = true;
  for (const field of form.querySelectorAll("[name]")) field.value = values[field.name] ?? "";
  for (const part of form.querySelectorAll("[data-own]")) part.hidden = !values.own;
  form.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  };
  form.onsubmit = async (event) => {
    event.preventDefault();
    await save(Object.fromEntries(new FormData(form)));
  };
  dialog.showModal();
}
