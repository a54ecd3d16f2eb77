// The step form: saves drafts while the student types, and keeps their place when the server redraws it.
"use strict";

(() => {
  const form = document.getElementById("step-form");
  const AUTOSAVE_MS = 2000;
  const fromForm = ({ detail }) => detail.requestConfig?.elt === form;
  // Typed since the last request left, by field name.
  let typed = new Map();
  let unsaved = false;
  let lastChanged = "";
  let action = "";
  let openFolds = [];
  let timer;
  let leaveTo = "";

  form.addEventListener("input", ({ target }) => {
    if (!target.name) return;
    typed.set(target.name, target.type === "checkbox" ? target.checked : target.value);
    unsaved = true;
    lastChanged = target.name;
    document.getElementById("saved").textContent = "";
    clearTimeout(timer);
    timer = setTimeout(() => htmx.trigger(form, "autosave"), AUTOSAVE_MS);
  });

  form.addEventListener("htmx:configRequest", (event) => {
    const { triggeringEvent: cause, parameters } = event.detail;
    const button = cause.submitter;
    // The second half of a double click: its row has already gone or moved.
    if (button && !button.isConnected && button.value.includes(":")) return event.preventDefault();
    action = cause.type === "submit" ? (button?.value ?? "calculate") : "draft";
    parameters.action = action;
    if (!form.querySelector(".problem, .conflict")) parameters.unmarked = "yes";
    parameters.changed = cause.type === "change" ? cause.target.name : lastChanged;
    clearTimeout(timer);
    typed = new Map();
  });

  // Before htmx follows a redirect, so that leaving for the next step asks no question.
  form.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
    if (detail.elt === form && detail.xhr.status === 200) unsaved = typed.size > 0;
  });

  form.addEventListener("htmx:beforeSwap", () => {
    openFolds = [...form.querySelectorAll("details[open]")].map((fold) => fold.id);
  });

  form.addEventListener("htmx:afterSwap", (event) => {
    if (!fromForm(event)) return;
    for (const id of openFolds) document.getElementById(id)?.setAttribute("open", "");
    if (!/^(remove|up):/.test(action)) restoreTyped();
    addSearches();
    guide();
  });

  function restoreTyped() {
    for (const [name, value] of typed) {
      const field = document.getElementById(`f-${name}`);
      const property = field?.type === "checkbox" ? "checked" : "value";
      if (field && field[property] !== value) field[property] = value;
    }
  }

  function guide() {
    const [verb, key] = action.split(":");
    const mistake = form.querySelector(".control:has(.problem) [id^='f-']");
    if (form.querySelector(".conflict")) leaveTo = "";
    else if (leaveTo && !unsaved) location.assign(leaveTo);
    else if (verb === "add") form.querySelector(`[id='q-input.${key}'] > .row:last-of-type [id^='f-']`)?.focus();
    else if (verb === "remove" || verb === "up") {
      const list = key.replace(/\.\d+$/, "");
      form.querySelector(`[value='add:${list}']`)?.focus({ preventScroll: true });
    } else if (verb !== "draft" && mistake) {
      mistake.focus();
      mistake.scrollIntoView({ block: "center" });
    } else if (verb === "calculate" && matchMedia("(max-width: 64rem)").matches) {
      document.getElementById("outcome").scrollIntoView();
    }
  }

  // Following a link first saves what was just typed.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not([target], [href^='#'], .conflict a)");
    if (!link || !unsaved || event.ctrlKey || event.metaKey || leaveTo) return;
    event.preventDefault();
    leaveTo = link.href;
    htmx.trigger(form, "autosave");
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  const folded = (text) => text.toLowerCase().replaceAll("ё", "е");

  function addSearches() {
    for (const select of form.querySelectorAll("select[data-searchable]")) {
      delete select.dataset.searchable;
      const options = [...select.options];
      const search = Object.assign(document.createElement("input"), {
        type: "search",
        className: "search",
        placeholder: form.dataset.search,
        ariaLabel: `${form.dataset.search}: ${select.labels[0].textContent}`,
      });
      const matches = () => options.filter((option) => folded(option.text).includes(folded(search.value.trim())));
      search.addEventListener("input", () => {
        const chosen = select.selectedOptions[0];
        const found = matches();
        // The chosen option stays in the list, so that a search alone changes nothing.
        select.replaceChildren(...(found.includes(chosen) ? found : [...found, chosen]));
        select.size = search.value ? Math.min(Math.max(select.length, 2), 7) : 0;
        chosen.selected = true;
      });
      search.addEventListener("change", (event) => event.stopPropagation());
      search.addEventListener("keydown", (event) => {
        if (event.key !== "Enter") return;
        event.preventDefault();
        if (!search.value || !matches().length) return;
        select.value = matches()[0].value;
        select.focus();
        select.dispatchEvent(new Event("change", { bubbles: true }));
      });
      select.before(search);
    }
  }

  addSearches();
  const current = document.querySelector(".stepper [aria-current]");
  current.closest(".stepper").scrollLeft = current.offsetLeft - 80;
})();
