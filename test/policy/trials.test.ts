import { expect, test } from "vitest";
import { successorOf, tryOnCopy } from "../../src/policy/trials.js";
import { account, grant, policyOf, role } from "./support/build.js";
import { changeOf } from "./support/generators.js";

async function tried() {
  const policy = await policyOf(role("r", []));
  const changes = ["user:ann", "user:bob"].map((principal) => changeOf(grant(principal, "r")));
  return { policy, changes, copy: await tryOnCopy(policy, changes) };
}

const grantees = (policy) => [...policy.records("grant").values()].map(({ principal }) => principal);

test("an edit that lands as it was tried takes over the copy, once, with what was added to it", async () => {
  const { policy, changes, copy } = await tried();
  const landed = [...changes.map((change) => ({ ...change })), changeOf(grant("user:cy", "r"))];
  expect(await successorOf(policy, landed)).toBe(copy);
  expect([grantees(policy), grantees(copy)]).toEqual([[], ["user:ann", "user:bob", "user:cy"]]);
  expect(grantees(await successorOf(policy, changes))).toEqual(["user:ann", "user:bob"]);
});

test("nothing of an edit that was only tried gets into another", async () => {
  const fewer = await tried();
  expect(grantees(await successorOf(fewer.policy, fewer.changes.slice(0, 1)))).toEqual(["user:ann"]);
  const other = await tried();
  const removing = [other.changes[0]!, { ...other.changes[1]!, value: undefined }];
  expect(grantees(await successorOf(other.policy, removing))).toEqual(["user:ann"]);
});

test("a change made since the trial is not lost", async () => {
  const { policy, changes } = await tried();
  policy.apply(changeOf(account("user:ann", { status: "disabled" })));
  expect((await successorOf(policy, changes)).get("account", "user:ann")?.status).toBe("disabled");
});
