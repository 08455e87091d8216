// The plain pages: dropping files and folders, and asking before a delete.

for (const form of document.querySelectorAll("form[data-confirm]")) {
  form.addEventListener("submit", (event) => {
    if (!confirm(form.dataset.confirm)) event.preventDefault();
  });
}

const upload = document.getElementById("upload");
const input = document.getElementById("files");
let chosen = [];

function choose(files) {
  chosen = files;
  const transfer = new DataTransfer();
  for (const file of chosen) transfer.items.add(file);
  input.files = transfer.files;
  document.getElementById("chosen").replaceChildren(...chosen.map(chip));
}

function add(files) {
  const identity = (file) => [file.name, file.size, file.lastModified].join("/");
  choose([...new Map([...chosen, ...files].map((file) => [identity(file), file])).values()]);
}

function chip(file) {
  const button = document.createElement("button");
  button.type = "button";
  button.textContent = `${file.name} ✕`;
  button.ariaLabel = `Remove ${file.name}`;
  button.addEventListener("click", () => choose(chosen.filter((other) => other !== file)));
  const line = document.createElement("li");
  line.append(button);
  return line;
}

async function filesUnder(entry) {
  if (entry.name.startsWith(".") || entry.name === "__MACOSX") return [];
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const reader = entry.createReader();
  const files = [];
  // A folder's entries come in batches, until an empty one.
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return files;
    for (const child of batch) files.push(...(await filesUnder(child)));
  }
}

function takeDrops() {
  const zone = document.getElementById("drop");
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", async (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const found = items.map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesUnder(entry) : [item.getAsFile()];
    });
    add((await Promise.all(found)).flat());
  });
  input.addEventListener("change", () => add([...input.files]));
}

function offerOwnChecklist(select) {
  const label = document.getElementById("own-checklist");
  const update = () => {
    label.hidden = !("own" in select.selectedOptions[0].dataset);
    label.querySelector("input").required = !label.hidden;
  };
  select.addEventListener("change", update);
  update();
}

function sendOnce() {
  const button = upload.querySelector("button.primary");
  const words = button.textContent;
  upload.addEventListener("submit", () => Object.assign(button, { disabled: true, textContent: "Uploading…" }));
  addEventListener("pageshow", () => Object.assign(button, { disabled: false, textContent: words }));
}

if (upload) {
  takeDrops();
  sendOnce();
  const select = document.getElementById("checklist");
  if (select) offerOwnChecklist(select);
}
