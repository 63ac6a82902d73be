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
  "1.2": {
    "elements.js": "886e6da537d4f121db0faae18b89a77e49912188cfd204f1928d860a6d75ca06",
    "follow.js": "84d8ff9de247506feb169d1f363af499240ae92acb613db480e1adba3f84573a",
    "interest-manager.js": "203aae4a39452d964dbb9b1099592cd28b60d757a0a8b59b187a879bb4c7941b",
    "release-browser.js": "7e727c498eea752e7a1d241b1a4d88961b464b8c9cbdf9ebcab7d63f201de0a3",
    "releases.js": "9306f69821370cf2707733d8131eea2aba1d7321dbd3b8b00ff9cfe14dedf8c3",
    "sdk.js": "2c49d9017c9612382a1332039d965e420e365fbaf7e9dabbaad3ba095ff8a194",
    "standalone.js": "17cc7bc6476722b40d3bdd6a0c69965e86359ffb6de5fdb2fd63040520ec5139",
    "program/calls.ts": "197a8cae4bd630c90b2e4325deadd9fe6f63f219ad3e047ad1b2aab76f8933c9",
    "program/hooks.tsx": "e95df16d79e417996d42cd29bfe6dcc248bee9ed4028735a18b2c0fe7dabbd0b",
    "program/mocks.ts": "aec1a5aaa0ab647d78ae392f453f4adf6c048328275f61108fa9a98e24260449",
    "program/reading.ts": "18a09fca3ee11ccb75f10e97fa42eb6db2023e055598d6ca9f0f97cc14a0ed04",
    "program/records.ts": "afa5c1300b0761711c60eaf580da9543989633ab0db73149f6ef827013f032be",
    "program/stubs.ts": "37445ac99e3f72cbdd176b4f2e2887e58ce1cc6294c1b08aa86e996e3b75f454",
    "program/tags.tsx": "31541d4c2fa6dee96bebad5a255028d4d8bed89f52db41992f890bf20b83dcaf",
    "program/widgets.ts": "65be674c700b789233d6162c07eec3029f6565a5a4361b46b338939907d93e8a",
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
