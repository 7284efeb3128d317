import "./page";
import { beforeEach, expect, it } from "vitest";
import { type BuiltInCase, findBuiltIn } from "../../../src/case/built-ins";
import { chooseNetworkModel, keepChoicesOffered } from "../../../src/ui/shared/runs/offered";
import { useRaceSetup } from "../../../src/ui/state/race-setup";
import { changeModel, changeSearch, openBuiltIn } from "../../../src/ui/state/workspace";
import { open, toasts } from "./page";

keepChoicesOffered();
const said = () => toasts.calls.map(([{ text }]) => text.en).join(" ");

beforeEach(() => {
  openBuiltIn(findBuiltIn("garver6") as BuiltInCase);
  changeSearch({ algorithm: "vgs" });
  toasts.calls.length = 0;
});

it("switches what a network model does not offer, says why, and gives it back on the way to DC", () => {
  const before = open().model;
  chooseNetworkModel("transport");
  expect(open()).toMatchObject({ model: { losses: false, n1: false }, search: { algorithm: "aga-pet" } });
  expect(said()).toMatch(/no angles.*Losses are off.*N-1 is off.*algorithm is AGA-PET/);
  chooseNetworkModel("ac");
  expect(open().model).toMatchObject({ network: "ac", losses: true, n1: true, dispatch: "corrective" });
  changeSearch({ algorithm: "agc" });
  chooseNetworkModel("dc");
  expect(open()).toMatchObject({ model: before, search: { algorithm: "agc" } });
});

it("holds to what is offered, whatever asks for more", () => {
  useRaceSetup.setState({ algorithms: ["aga-pet", "vgs"] });
  openBuiltIn(findBuiltIn("garver6-ac") as BuiltInCase);
  changeModel({ objective: "total", losses: false });
  expect(open()).toMatchObject({
    model: { objective: "investment", losses: true },
    search: { algorithm: "aga-pet" },
  });
  expect(useRaceSetup.getState().algorithms).toEqual(["aga-pet", "agc"]);
});
