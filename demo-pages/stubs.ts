// The script of stubs.html, which runs the interest manager against the stubs, without a server.
import { setupWorker } from "msw/browser";
import { createStubs } from "../server-stubs/index.js";
import { mountInterestManager } from "../widgets/index.js";

const site = "https://movies.example";
const { handlers, state } = createStubs({ site });
const switches = document.querySelectorAll("input");
const stage = document.querySelector("#manager") ?? document.body;
let unmount: (() => void) | undefined;

const isOn = (name: string): boolean =>
  [...switches].some((box) => box.name === name && box.checked);

function seed(): void {
  state.addUser({ login: "sample" });
  const films = {
    Rashomon: 1950,
    Amélie: 2001,
    "Seven Samurai": 1954,
    Ishtar: 1987,
    Vertigo: 1958,
  };
  for (const [title, year] of Object.entries(films)) {
    const { id } = state.addMovie({ title, year });
    const released_on = new Date(Date.now() + id * 9 * 86_400_000).toISOString().slice(0, 10);
    state.addRelease({ movie_id: id, released_on });
    if (id <= 2) state.addInterest("sample", id);
  }
}

function applySwitches(): void {
  state.clearFaults();
  const always = { times: Infinity, delay: isOn("slow") ? 2000 : 0 };
  if (isOn("offline")) state.failNext({ ...always, drop: true });
  if (isOn("refuse")) state.failNext({ ...always, status: 422, on: "POST /user/interests.json" });
  if (isOn("slow")) state.failNext(always);
}

function applyLogin(): void {
  if (isOn("logged-out")) state.logOut();
  else state.logIn("sample");
  unmount?.();
  unmount = mountInterestManager(stage, { site });
}

function showLoggedOut(isLoggedOut: boolean): void {
  for (const box of switches) if (box.name === "logged-out") box.checked = isLoggedOut;
}

/**
 * The stubs have no login page to navigate to here, so "Log in" only clears the "logged-out"
 * checkbox.
 */
function onClick(event: Event): void {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLButtonElement) || target.textContent !== "Log in") return;
  event.stopPropagation();
  showLoggedOut(false);
  applyLogin();
}

await setupWorker(...handlers).start({ quiet: true, onUnhandledRequest: "bypass" });
seed();
for (const box of switches)
  box.addEventListener("change", box.name === "logged-out" ? applyLogin : applySwitches);
stage.addEventListener("click", onClick, { capture: true });
stage.addEventListener("movielist:logout", () => showLoggedOut(true));
applySwitches();
applyLogin();
