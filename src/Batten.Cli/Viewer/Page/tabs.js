// The tabs of the workspaces and of their panels, and the panel that is open.

/** @import { Drawing, Panel, Workspace } from "./types.js" */
import { button, part } from "./dom.js";
import { configure } from "./session.js";
import { state, watch } from "./state.js";
import { workspaces } from "./workspaces.js";

/** The panel that each workspace was left on. @type {Map<Workspace, Panel>} */
const lastPanels = new Map();

/** @type {(workspace: Workspace, drawing: Drawing | null) => Panel[]} */
const panelsOf = (workspace, drawing) =>
  (drawing && workspace.offered(drawing) ? workspace.panels.filter((panel) => panel.offered?.(drawing) ?? true) : []);

/** @type {(workspace: Workspace, panel: Panel) => void} */
function enter(workspace, panel) {
  lastPanels.set(workspace, panel);
  configure({ workspace, panel, refusal: "" });
}

/** Opens a panel, or else the one that suits the drawing. @param {string} [id] */
export function openPanel(id) {
  const { drawing } = state;
  const choices = workspaces.flatMap((workspace) => panelsOf(workspace, drawing).map((panel) => ({ workspace, panel })));
  const choice = choices.find(({ panel }) => panel.id === id)
    ?? choices.find(({ workspace }) => drawing && (workspace.suits?.(drawing) ?? true))
    ?? choices[0];
  if (choice) enter(choice.workspace, choice.panel);
}

/**
 * Fills a tab list with one tab for each of some things.
 * @template {{ title: string }} T
 * @param {HTMLElement} list
 * @param {T[]} things
 * @param {(thing: T) => void} choose
 * @returns {(offered: T[], open: T | null) => void} Shows some of the tabs, and marks one.
 */
function tabList(list, things, choose) {
  const tabs = things.map((thing) => Object.assign(button(thing.title, () => choose(thing)), { role: "tab" }));
  list.append(...tabs);
  list.addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowRight" && key !== "ArrowLeft") return;
    const shown = tabs.filter((tab) => !tab.hidden);
    const open = shown.findIndex((tab) => tab.ariaSelected === "true");
    const next = shown[(open + (key === "ArrowRight" ? 1 : shown.length - 1)) % shown.length];
    next.focus();
    next.click();
  });
  return (offered, open) => things.forEach((thing, i) => Object.assign(tabs[i], {
    hidden: !offered.includes(thing), ariaSelected: String(thing === open), tabIndex: thing === open ? 0 : -1,
  }));
}

const markWorkspaces = tabList(part("tabs"), workspaces, (workspace) => {
  const panels = panelsOf(workspace, state.drawing);
  enter(workspace, panels.find((panel) => panel === lastPanels.get(workspace)) ?? panels[0]);
});
const markPanels = tabList(part("panel-tabs"), workspaces.flatMap(({ panels }) => panels), ({ id }) => openPanel(id));

watch(["panel", "drawing"], () => {
  const panels = state.workspace ? panelsOf(state.workspace, state.drawing) : [];
  markWorkspaces(workspaces.filter((workspace) => panelsOf(workspace, state.drawing).length > 0), state.workspace);
  markPanels(panels, state.panel);
  part("panel-tabs").hidden = panels.length < 2;
  part("panel-title").hidden = panels.length > 1;
});

watch(["panel"], () => {
  part("workspace").dataset.workspace = state.workspace?.id;
  part("timeline").hidden = !state.panel?.update;
  part("panel-title").textContent = state.panel?.title ?? "";
  part("panel-about").textContent = state.panel?.about ?? "";
  part("panel-body").replaceChildren(...(state.panel?.sections ?? []));
});

// After a refusal this also puts the curve's real values back into the fields.
watch(["scene", "error", "refusal", "point"], () => {
  const ofCurve = Boolean(state.panel?.update);
  const complaint = state.refusal || (ofCurve ? state.error || (state.scene?.warnings.join(" ") ?? "") : "");
  Object.assign(part("panel-error"), { hidden: !complaint, textContent: complaint });

  // Until the scene comes, the panel holds another curve's numbers. If none is coming, they must go.
  const waits = ofCurve && !state.scene;
  Object.assign(part("panel-body"), { inert: waits, hidden: waits && state.error !== "" });
  if (state.scene) state.panel?.update?.(state.scene);
});
