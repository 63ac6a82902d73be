import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { releasedFolder, VERSIONS } from "./releases.js";

const HASHES = {
  "1.0": {
    "interest-manager.js": "c8307b44886cab482c92401f86dff8740bdd97b040950b05ca8fcb7f42b09e1f",
    "release-browser.js": "4985600c03e2839ce966e6ef63802d34af9b115f15fec7b7c92cbb10f1be0ca6",
    "releases.js": "53231715166eae68a82ff5928f13fcd4e2ce7ff5e8a88694de5286c0d0d503a2",
    "sdk.js": "6082c39721f1727dc3487070f9187879a2eaa4c0f623537b4dc8ae7b6ae58ae6",
  },
  "1.1": {
    "follow.js": "554877aaad6496cf06bf0e791b476d5d8f3926826b46f69605ecd081b5d77c4c",
    "interest-manager.js": "3a5c6e4a257cbcfee2e3db4140561aa0f69768f9acc6ac0d5f158a242e1c864e",
    "release-browser.js": "8b0b8bf41fe9efd7d9aec318ff4b38e66eae7c02d9a2132061eb30436b8ff096",
    "releases.js": "0495c30a2b7b60cb18ef7d4ce9b2c00edd2314382fa1c5fb8c1e8992b80f2f6f",
    "sdk.js": "0b6bc0d3c918578560552d3203eaa1eaddea9b1a4d43c28b2cffa82c23b0e8b6",
    "program/calls.ts": "b23f54621390caa0be46a66ecdd02743d2c1c9f188a1be78c608706830f86bb1",
    "program/mocks.ts": "fc9b165fd8a04602d6e93eeb819cdfbc337889da15a55deacfbe7bac2f68506a",
    "program/reading.ts": "e3483993f20e9394e09455a93cbfba69ef6b48341ac851b4e6ceb9d942c37531",
    "program/records.ts": "f5647036390bbfe07e9381d47c502ce57142dc25e1072b1791a53e7a25c121b4",
    "program/stubs.ts": "104aa9384dbcc8abd162e7761671c84b5465438b5beb2594121b2c73f91c6c73",
    "program/tags.tsx": "9ca2b6b987b2802b6c27cca230dd878a258413cceeb285922018db0ada73a3f0",
    "program/widgets.ts": "50f0f8a22c88dc28008e0226ab44a1762adf5a93c3e2c01165ff76ae8f16de73",
  },
};

// People hold copies of these very scripts, and programs like the one in program/. Where a test
// that uses them fails, change the server or the types.
test.each(VERSIONS)("the files of %s are unchanged", (version) => {
  const folder = releasedFolder(version);
  const sha256 = (name) =>
    createHash("sha256")
      .update(readFileSync(join(folder, name)))
      .digest("hex");
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    /\.(js|tsx?)$/.test(name),
  );
  expect(Object.fromEntries(names.map((name) => [name, sha256(name)]))).toEqual(HASHES[version]);
});
