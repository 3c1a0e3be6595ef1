// Asks the server for work, and shows its progress and its errors.

import { button, fill, h } from "./dom.js";
import { goTo, withPointers } from "./pointers.js";

export const GONE = "The explorer is not answering. Start it again with 'tnuos serve', then try again.";
// Quick work is left to finish, since stopping it would cost more. After this it is not quick.
const PATIENCE_MS = 2000;
const QUIET_MS = 400;

// Gives {answer} or {error}.
export async function ask(job, body, signal, onProgress = () => {}) {
  try {
    const response = await fetch(`/job/${job}`, { method: "POST", body, signal });
    if (response.status === 403) return { error: await response.text() };
    if (!response.ok) return await response.json();
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    let last = { error: GONE };
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      const lines = (text + read.value).split("\n");
      text = lines.pop();
      for (const line of lines.map((each) => JSON.parse(each))) {
        if (line.progress) onProgress(line.progress);
        else last = line;
      }
    }
    return last;
  } catch {
    return { error: signal?.aborted ? "Cancelled." : GONE };
  }
}

export const errorBox = (message, ...more) =>
  h("div.error", { role: "alert" }, h("pre", {}, withPointers(message)), more);

function goToInputs() {
  const boxes = [...document.querySelectorAll("aside [name^='set.'], aside [name=input]")];
  goTo(boxes.find((each) => !each.value));
}

// One job, kept up to date with what is wanted of it. There is one request at a time, and the answer
// to one that was given up is never used, so a late answer cannot overwrite a newer one.
export class Task {
  answer = null;
  error = null;
  #wanted = null;
  #answered = null;
  #request = null;
  #timer = null;

  // A task with a `delay` waits for the changes to stop, and gives up old work at once.
  constructor(job, label, draw, { delay = 0 } = {}) {
    Object.assign(this, { job, label, draw, delay });
    this.status = h("div.status", { "data-job": job });
  }

  get isCurrent() {
    return this.#wanted !== null && this.#wanted === this.#answered;
  }

  // The answer, unless it is to an earlier question.
  get current() {
    return this.isCurrent && !this.error ? this.answer : null;
  }

  want(body) {
    if (body === this.#wanted) return;
    if (body === null) return this.drop();
    this.#wanted = body;
    this.status.dataset.busy = "";
    clearTimeout(this.#timer);
    if (this.delay) this.#giveUp();
    const wait = this.#request ? this.#request.started + PATIENCE_MS - performance.now() : this.delay;
    if (wait > 0) this.#timer = setTimeout(() => this.#send(), wait);
    else this.#send();
  }

  again(body = this.#wanted) {
    this.#wanted = this.#answered = null;
    this.want(body);
  }

  drop() {
    clearTimeout(this.#timer);
    this.#giveUp();
    this.#wanted = this.#answered = this.answer = this.error = null;
    delete this.status.dataset.busy;
    fill(this.status);
  }

  #giveUp() {
    clearInterval(this.#request?.ticking);
    this.#request?.controller.abort();
    this.#request = null;
  }

  async #send() {
    clearTimeout(this.#timer);
    this.#giveUp();
    const request = { body: this.#wanted, controller: new AbortController(), started: performance.now() };
    this.#request = request;
    request.ticking = setInterval(() => this.#showProgress(request), QUIET_MS);
    const outcome = await ask(this.job, request.body, request.controller.signal, (p) => (request.progress = p));
    clearInterval(request.ticking);
    if (request !== this.#request) return;
    this.#request = null;
    clearTimeout(this.#timer);
    if (request.body !== this.#wanted) {
      this.#send();
      // While a slider moves, each answer is drawn on the way to the last.
      if (outcome.error || this.isCurrent) return;
    }
    this.#settle(request.body, outcome);
  }

  #settle(body, { answer, error }) {
    this.#answered = body;
    this.error = error ?? null;
    this.answer = answer ?? this.answer;
    const mayPass = error === GONE || error === "Cancelled." || error?.startsWith("The work ");
    const lacks = error?.startsWith("Missing input");
    fill(this.status, error && errorBox(error, mayPass && button("Try again", () => this.again()), lacks && button("Go to Inputs", goToInputs)));
    this.draw();
    if (this.isCurrent) delete this.status.dataset.busy;
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#giveUp();
    this.#settle(this.#wanted, { error: "Cancelled." });
  }

  #showProgress(request) {
    if (!request.bar) {
      [request.bar, request.text] = [h("progress", { "aria-label": this.label }), h("span")];
      fill(this.status, h("div.working", {}, request.text, request.bar, button("Cancel", () => this.#cancel())));
    }
    const { what, done, total } = request.progress ?? {};
    const seconds = Math.round((performance.now() - request.started) / 1000);
    request.text.textContent = `${this.label}${what ? `: ${what}` : ""}… ${seconds} s`;
    if (total) Object.assign(request.bar, { max: total, value: done });
    else request.bar.removeAttribute("value");
  }
}
