import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Gate } from "../src/gate.js";

it("runs every task, within both bounds, and keeps room only for the oldest waiter", async () => {
  const tasks = fc.array(fc.subarray(["a", "b", "c"]), { maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(tasks, fc.infiniteStream(fc.nat()), async (all, choices) => {
      const gate = new Gate("tasks", 5, 100, 2);
      const waiting = new Set(all);
      const running: { keys: string[]; end(): void }[] = [];
      const done = all.map((keys, i) =>
        gate.run(
          () =>
            new Promise((resolve) => {
              waiting.delete(keys);
              running.push({ keys, end: () => resolve(i) });
            }),
          keys,
        ),
      );
      const holding = (key: string) => running.filter(({ keys }) => keys.includes(key)).length;
      while (running.length > 0) {
        expect(running.length).toBeLessThanOrEqual(5);
        expect(Math.max(...["a", "b", "c"].map(holding))).toBeLessThanOrEqual(2);
        const [oldest] = waiting;
        for (const keys of running.length < 5 ? waiting : []) {
          const taken = keys.map((key) => holding(key) + Number(keys !== oldest && oldest!.includes(key)));
          expect(Math.max(...taken)).toBeGreaterThanOrEqual(2);
        }
        running.splice(choices.next().value % running.length, 1)[0]!.end();
        await setImmediate();
      }
      expect(await Promise.all(done)).toEqual(all.map((_, i) => i));
      await gate.idle();
    }),
    { seed: 1, numRuns: 60 },
  );
});

it("sheds a task that would wait behind a full queue, but not one that can start", async () => {
  const gate = new Gate("tasks", 3, 1, 1);
  const endless = () => new Promise(() => {});
  for (let i = 0; i < 2; i++) gate.run(endless, ["a"]);
  expect(() => gate.run(endless, ["a"])).toThrow("too many tasks are waiting");
  expect(await gate.run(async () => "ran", ["b"])).toBe("ran");
});

it("starts a task with two keys although others keep each of them busy", async () => {
  const gate = new Gate("tasks", 10, 100, 1);
  const ends = { a: [] as (() => void)[], b: [] as (() => void)[] };
  const add = (key: "a" | "b") => gate.run(() => new Promise<void>((end) => ends[key].push(end)), [key]);
  add("a");
  add("b");
  let started = false;
  gate.run(async () => (started = true), ["a", "b"]);
  for (const key of ["a", "b", "a", "b"] as const) {
    add(key);
    ends[key].shift()?.();
    await setImmediate();
  }
  expect(started).toBe(true);
});
