import { connect } from "node:net";
import { fromBinary } from "@bufbuild/protobuf";
import { expect, it, onTestFinished } from "vitest";
import { ValidateTokenResponseSchema } from "../../../gen/ts/postern/v1/auth_pb.js";
import { invalid } from "../../../src/errors.js";
import {
  auth,
  eventually,
  frame,
  GRPC,
  grpcError,
  http2,
  serve,
  session,
  VALIDATE,
  validation,
} from "../harness.js";

it("answers each of the calls that arrive together once, whatever becomes of the others", async () => {
  const validateToken = ({ token }) => {
    if (token === "refused") throw invalid("no");
    if (token === "unencodable") return { reason: 0.5 };
    if (token === "rejected") return Promise.reject(invalid("no"));
    return token === "late" ? Promise.resolve({ revision: token }) : { revision: token };
  };
  const { url, observed } = await serve({ services: [auth({ validateToken })] });
  const client = session(url);
  const large = "x".repeat(5000);
  const tokens = ["first", "refused", "late", large, "unencodable", "rejected", "last"];
  const bodies = [Buffer.from("no"), ...tokens.map((token) => frame(validation(token)))];
  const answers = await Promise.all(bodies.map((body) => http2(client, VALIDATE, GRPC, body)));
  expect(
    answers.map((answer) =>
      answer.body.length > 0
        ? fromBinary(ValidateTokenResponseSchema, answer.body.subarray(5)).revision
        : grpcError(answer).reason,
    ),
  ).toEqual([
    "MALFORMED_REQUEST",
    "first",
    "INVALID_ARGUMENT",
    "late",
    large,
    "INTERNAL",
    "INVALID_ARGUMENT",
    "last",
  ]);
  expect(observed).toHaveLength(bodies.length);
});

it("holds only so many calls at once, however many arrive in one turn", async () => {
  let handled = 0;
  let mostHeld = 0;
  const validateToken = () => {
    mostHeld = Math.max(mostHeld, ++handled - observed.length);
    return {};
  };
  const { url, observed } = await serve({ services: [auth({ validateToken })] });
  const socket = connect(Number(new URL(url).port), "127.0.0.1").resume();
  onTestFinished(() => void socket.destroy());
  const head = `POST ${VALIDATE} HTTP/1.1\r\nhost: x\r\ncontent-type: application/json\r\ncontent-length: 2`;
  socket.write(`${head}\r\n\r\n{}`.repeat(5000));
  await eventually(() => observed.length === 5000);
  expect(mostHeld).toBeLessThanOrEqual(256);
});
