// Shows what belongs to the chosen variant, setting and fleet. Only those figures are kept unpacked.
"use strict";

const selects = [...document.querySelectorAll("header select")];
const choices = JSON.parse(document.querySelector("header").dataset.choices);
let showing = Promise.resolve();

async function show(choice) {
  const figures = [];
  for (const element of document.querySelectorAll("[data-scope]")) {
    element.hidden = !JSON.parse(element.dataset.scope).every((value, i) => value === "" || value === choice[i]);
    const holder = element.querySelector("[data-packed]");
    if (element.hidden) holder?.replaceChildren();
    else if (holder && !holder.firstChild) figures.push(unpack(holder).then(svg => holder.replaceChildren(svg)));
  }
  for (const note of document.querySelectorAll(".nothing")) {
    note.hidden = note.parentNode.querySelector("figure:not([hidden])") !== null;
  }
  showAnswers();
  await Promise.all(figures);
}

function choose(choice) {
  selects.forEach((select, i) => (select.value = choice[i]));
  document.body.ariaBusy = true;
  showing = showing.then(() => show(choice)).then(() => (document.body.ariaBusy = false));
}

// Not every setting has every fleet. The box that was changed wins, and the others give way as little as they can.
selects.forEach((select, changed) =>
  select.addEventListener("change", () => {
    const wanted = selects.map(each => each.value);
    const agreement = choice => choice.filter((value, i) => value === wanted[i]).length;
    const possible = choices.filter(choice => choice[changed] === wanted[changed]);
    choose(possible.sort((a, b) => agreement(b) - agreement(a))[0] ?? wanted);
  }),
);

choose(choices[0] ?? selects.map(select => select.value));
