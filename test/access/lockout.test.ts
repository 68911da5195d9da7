import { beforeAll, expect, it, vi } from "vitest";
import { AccountService, AuthService, ConnectError } from "../../src/client/index.js";
import { eventually } from "../rpc/harness.js";
import { failure, type Instance, onEachStore, startInstance, TEAM_POLICY } from "../support/instance.js";

onEachStore("Lock-out", (start) => {
  let a: Instance;
  let b: Instance;
  beforeAll(async () => {
    [a, b] = await start({
      policy: TEAM_POLICY,
      flags: { trustedProxies: "loopback", lockoutAddressFailures: "4" },
    });
  });
  const guesses = (name: string, count: number, more = {}) =>
    Promise.all(
      Array.from({ length: count }, (_, i) => failure((i % 2 ? a : b).login(name, "a guess", more))),
    );
  const count = (outcomes: string[], pattern: RegExp) =>
    outcomes.filter((outcome) => pattern.test(outcome)).length;

  it("blocks an account after exactly 10 failures across the fleet, however parallel, for 15 minutes", async () => {
    const { accessToken } = await a.login("alice");
    const outcomes = await guesses("alice", 30);
    expect([
      count(outcomes, /INVALID_CREDENTIALS/),
      count(outcomes, /^ResourceExhausted LOCKED_OUT/),
    ]).toEqual([10, 20]);
    const error = ConnectError.from(await b.login("ALICE", "alice-passphrase").catch((error) => error));
    expect(Number(error.metadata.get("retry-after"))).toBeGreaterThan(850);
    expect((await b.validate(accessToken)).valid).toBe(true);
    expect(await failure(b.login("bob"))).toBe("it succeeded");
    expect(
      (await a.operator.audit({ types: ["login.failed"], principal: "user:alice" })).events,
    ).toHaveLength(10);
    a.clock.advance("15m");
    expect(await failure(b.login("alice"))).toBe("it succeeded");
  });

  it("blocks an unknown name just the same, without keeping it", async () => {
    expect(count(await guesses("no-such-person", 12), /LOCKED_OUT/)).toBe(2);
    expect((await a.accounts.listLockouts({})).lockouts).toMatchObject([
      { principal: "", ip: "", failures: 10 },
    ]);
  });

  it("counts only failures, and forgets them after the window or a login", async () => {
    expect(new Set(await Promise.all(Array.from({ length: 20 }, () => failure(a.login("bob")))))).toEqual(
      new Set(["it succeeded"]),
    );
    await guesses("bob", 9);
    await b.login("bob");
    await guesses("bob", 9);
    a.clock.advance("16m");
    await guesses("bob", 1);
    expect(await failure(a.login("bob"))).toBe("it succeeded");
  });

  it("blocks one end user's address and nobody else, then lists and lifts it", async () => {
    for (const name of ["w", "x", "y", "z"]) await guesses(name, 1, { clientIp: "::ffff:192.0.2.7" });
    const from = (clientIp: string) => failure(b.login("bob", undefined, { clientIp }));
    expect([await from("192.0.2.7"), await from("192.0.2.8"), await from("")]).toEqual([
      expect.stringMatching(/LOCKED_OUT/),
      "it succeeded",
      "it succeeded",
    ]);
    await guesses("root", 10);
    expect(await a.accounts.getLockoutStats({})).toMatchObject({
      blockedAddresses: 1,
      blockedAccounts: 1,
      recentFailures: 14,
    });
    await a.accounts.unblock({ target: { case: "ip", value: "192.0.2.7" } });
    await a.accounts.unblock({ target: { case: "principal", value: "user:root" } });
    expect([await from("192.0.2.7"), await failure(b.login("root"))]).toEqual([
      "it succeeded",
      "it succeeded",
    ]);
    expect((await b.operator.audit({ ip: "192.0.2.7", types: ["lockout.started"] })).events).toHaveLength(1);
  });
});

it("takes an end user's address only from someone trusted", async () => {
  const postern = await startInstance({ policy: TEAM_POLICY });
  const credential = { case: "password", value: { username: "bob", password: "bob-passphrase" } } as const;
  const lastIp = async () => (await postern.accounts.getLoginInfo({ principal: "user:bob" })).lastLoginIp;
  expect(await failure(postern.auth.authenticate({ credential, clientIp: "192.0.2.1" }))).toMatch(
    /^Unauthenticated CREDENTIAL_REQUIRED/,
  );
  await postern.auth.authenticate({ credential }, { headers: { "x-forwarded-for": "192.0.2.1" } });
  expect(await lastIp()).toBe("127.0.0.1");
  await postern.apply(
    `{roles: [{name: front, rules: [{permissions: ["postern:forward"]}]}], grants: [{principal: "service:billing", role: front}]}`,
  );
  const { key } = await postern.keys.createApiKey({ principal: "service:billing", name: "front" });
  await postern.client(AuthService, key).authenticate({ credential, clientIp: "192.0.2.1" });
  expect(await lastIp()).toBe("192.0.2.1");
});

it("sheds a flood of logins while checks and services go on", async () => {
  const postern = await startInstance({
    policy: TEAM_POLICY,
    flags: { hashConcurrency: "1", hashQueue: "2" },
  });
  const { accessToken } = await postern.login("bob");
  const flood = Promise.all(Array.from({ length: 60 }, () => failure(postern.login("bob"))));
  const service = failure(
    postern.auth.authenticate({
      credential: { case: "client", value: { clientId: "billing", clientSecret: "billing-secret" } },
    }),
  );
  expect((await postern.check(accessToken, "docs:read")).allowed).toBe(true);
  expect(new Set(await flood)).toEqual(
    new Set(["it succeeded", "ResourceExhausted OVERLOADED: too many logins are waiting"]),
  );
  expect(await service).toBe("it succeeded");
});

it("tries no more than three passwords at once against one account, though it hashes eight together", async () => {
  const postern = await startInstance({ policy: TEAM_POLICY, flags: { hashConcurrency: "1" } });
  const verify = vi.spyOn(postern.core.hasher, "verify");
  await Promise.all(Array.from({ length: 40 }, () => failure(postern.login("bob", "a guess"))));
  expect(verify.mock.calls.length).toBeGreaterThanOrEqual(10);
  expect(verify.mock.calls.length).toBeLessThanOrEqual(12);
});

it.each(["logs in", "changes it"])(
  "refuses a right password that %s, hashed with the failure that starts a block",
  async (use) => {
    const postern = await startInstance({ policy: TEAM_POLICY, flags: { hashConcurrency: "1" } });
    const own = postern.client(AccountService, (await postern.login("bob")).accessToken);
    const guess = (currentPassword: string) =>
      use === "logs in"
        ? postern.login("bob", currentPassword)
        : own.changePassword({ currentPassword, newPassword: "another-passphrase" });
    for (let i = 0; i < 9; i++) await failure(postern.login("bob", "a guess"));
    const { hasher } = postern.core;
    const verify = vi.spyOn(hasher, "verify");
    const resume = holdHashing(postern);
    const outcomes = [failure(postern.login("nobody"))];
    for (const password of ["a guess", "bob-passphrase"]) {
      await eventually(() => verify.mock.calls.length === outcomes.length);
      outcomes.push(failure(guess(password)));
    }
    await eventually(() => verify.mock.calls.length === 3);
    resume();
    expect((await Promise.all(outcomes)).slice(1)).toEqual([
      expect.stringMatching(/INVALID_CREDENTIALS/),
      expect.stringMatching(/LOCKED_OUT/),
    ]);
  },
);

it("counts logins and password changes together towards an account's three guesses at once", async () => {
  const postern = await startInstance({ policy: TEAM_POLICY, flags: { hashConcurrency: "1" } });
  const own = postern.client(AccountService, (await postern.login("bob")).accessToken);
  for (let i = 0; i < 9; i++) await failure(postern.login("bob", "a guess"));
  const verify = vi.spyOn(postern.core.hasher, "verify");
  const run = vi.spyOn(postern.core.hasher.logins, "run");
  const resume = holdHashing(postern);
  const guesses = Array.from({ length: 4 }, () => [
    failure(postern.login("bob", "a guess")),
    failure(own.changePassword({ currentPassword: "a guess", newPassword: "another-passphrase" })),
  ]);
  await eventually(() => run.mock.calls.length === 8 && verify.mock.calls.length >= 3);
  resume();
  await Promise.all(guesses.flat());
  expect(verify).toHaveBeenCalledTimes(3);
});

/** Keeps the hashing thread busy until the returned function is called. */
function holdHashing({ core: { hasher } }: Instance): () => void {
  const check = hasher.threads.check.bind(hasher.threads);
  let resume = () => {};
  const resumed = new Promise<void>((resolve) => {
    resume = resolve;
  });
  vi.spyOn(hasher.threads, "check").mockImplementationOnce((guesses) => resumed.then(() => check(guesses)));
  return resume;
}
