import { hashSync } from "@node-rs/bcrypt";
import { expect, it, onTestFinished, vi } from "vitest";
import { Hasher } from "../../src/identity/hasher.js";

function start(concurrency: number) {
  const hasher = new Hasher({ concurrency, queue: 10 });
  onTestFinished(() => hasher.threads.close());
  const check = vi.spyOn(hasher.threads, "check");
  return { hasher, batches: () => check.mock.calls.map(([guesses]) => guesses.length) };
}

it.each([
  [1, [8, 3]],
  [2, Array(11).fill(1)],
])("gives each of many guesses its own verdict, with %i hashing at once", async (concurrency, sizes) => {
  const { hasher, batches } = start(concurrency);
  const hash = await hasher.hash("right");
  const guesses = Array.from({ length: 11 }, (_, i) => (i % 3 === 1 ? "right" : "wrong"));
  expect(await Promise.all(guesses.map((guess) => hasher.verify(hash, guess)))).toEqual(guesses);
  expect(batches()).toEqual(sizes);
});

it("checks an imported hash apart, and lets an unreadable one fail alone", async () => {
  const { hasher, batches } = start(1);
  const hash = await hasher.hash("right");
  const hashes = [hash, hashSync("right", 4), hash.replace(/[^$]+$/, "!"), undefined, hash];
  const verdicts = await Promise.all(
    hashes.map((each) => hasher.verify(each, "right").catch(() => "failed")),
  );
  expect(verdicts).toEqual(["right", "outdated", "failed", "wrong", "right"]);
  expect(batches()).toEqual([4, 1]);
});
