// Comments on a submission: a pin beside each formula, table and input, and one form that follows the reader.
"use strict";

(() => {
  const paper = document.querySelector(".review .paper");
  const byId = (id) => document.getElementById(id);
  const pins = new Map();

  function aim({ anchor = "", parent = "", label = "", after = byId("comments").lastElementChild }) {
    const form = byId("comment-form");
    form.elements.anchor.value = anchor;
    form.elements.parent.value = parent;
    byId("comment-place").hidden = !label;
    byId("comment-place").firstElementChild.textContent = label;
    if (after !== form) after.after(form);
    form.elements.text.focus();
  }

  const nameOf = (place) => (place.closest("tr")?.cells[0] ?? place).innerText.trim().split("\n")[0].slice(0, 90);
  const threadsAt = (anchor) => [...document.querySelectorAll(".thread")].filter((one) => one.dataset.place === anchor);

  // Pins lie in the margin, outside the note, whose tables and formulas scroll on their own.
  // A row of several values has one in each cell instead.
  const inMargin = () => [...pins].filter(([place]) => !place.matches("td"));
  function layOut() {
    const top = paper.getBoundingClientRect().top;
    const offsets = inMargin().map(([place]) => place.getBoundingClientRect().top - top);
    inMargin().forEach(([, pin], index) => (pin.style.top = `${offsets[index]}px`));
  }

  function mark() {
    for (const [place, pin] of pins) {
      const count = threadsAt(place.dataset.anchor).length;
      pin.textContent = count || "+";
      pin.classList.toggle("used", count > 0);
      place.classList.toggle("commented", count > 0);
    }
  }

  for (const place of paper?.querySelectorAll("[data-anchor]") ?? []) {
    const pin = Object.assign(document.createElement("button"), { type: "button", className: "pin" });
    pin.dataset.for = place.dataset.anchor;
    pin.title = pin.ariaLabel = paper.dataset.comment;
    pin.addEventListener("click", () => {
      const { anchor } = place.dataset;
      aim({ anchor, label: nameOf(place), after: threadsAt(anchor).at(-1) });
    });
    pins.set(place, pin);
    (place.matches("td") ? place : paper).append(pin);
  }
  if (paper) {
    mark();
    new ResizeObserver(layOut).observe(paper);
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches("[data-reply]")) aim({ parent: target.dataset.reply, label: target.textContent, after: target.parentElement });
    else if (target.matches("#comment-place button")) aim({});
  });

  document.addEventListener("change", ({ target }) => {
    if (target.id !== "phrases") return;
    const { text } = target.form.elements;
    text.setRangeText(target.value, text.selectionStart, text.selectionEnd, "end");
    target.value = "";
    text.focus();
  });

  // On a phone the form is far from the formula: go back to where the reader was.
  let lastAnchor = "";
  document.addEventListener("submit", ({ target }) => (lastAnchor = target.elements.anchor?.value ?? ""), true);
  document.addEventListener("htmx:afterSettle", () => {
    mark();
    const pin = [...pins.values()].find((one) => one.dataset.for === lastAnchor);
    if (!document.querySelector("#comment-form .problem")) pin?.focus();
    lastAnchor = "";
  });
})();
