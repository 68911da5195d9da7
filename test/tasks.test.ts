import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { serial } from "../src/tasks.js";

it("runs tasks in order, past a failure, and keeps no result", async () => {
  setFlagsFromString("--expose-gc");
  const inOrder = serial();
  const ended: string[] = [];
  const slow = inOrder(async () => {
    await setImmediate();
    ended.push("slow");
    throw new Error("failed");
  });
  const result = inOrder(async () => ({ place: ended.push("quick") })).then((value) => new WeakRef(value));
  await expect(slow).rejects.toThrow("failed");
  const kept = await result;
  expect(ended).toEqual(["slow", "quick"]);
  await setImmediate();
  runInNewContext("gc")();
  expect(kept.deref()).toBeUndefined();
  expect(await inOrder(async () => "next")).toBe("next");
});
