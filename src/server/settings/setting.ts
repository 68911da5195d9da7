import { formatDuration, parseDuration } from "../../duration.js";
import { invalid, quote } from "../../errors.js";

/** One declaration gives a setting its flag, variable, default, help and row in the docs. */
export interface Declaration<T> {
  help: string;
  /** A placeholder for help. Absent for a switch. */
  value?: string;
  default?: string;
  /** From the environment or a file, never from a flag. */
  secret?: true;
  /** May also be read from the file that its variable's _FILE twin names. */
  fromFile?: true;
  parse(text: string | undefined): T;
}

export function text(
  value: string,
  fallback: string,
  help: string,
  check?: (text: string) => void,
): Declaration<string> {
  return {
    value,
    default: fallback || undefined,
    help,
    parse(given = "") {
      if (given !== "") check?.(given);
      return given;
    },
  };
}

export function optional(value: string, help: string): Declaration<string | undefined> {
  return { value, help, parse: (given) => given };
}

export function splitList(given: string): string[] {
  return given.split(/[\s,]+/).filter((item) => item !== "");
}

/** Without a trailing slash. Empty when it is not set. */
export function webUrl(help: string): Declaration<string> {
  return {
    value: "URL",
    help,
    parse(given = "") {
      if (given !== "" && !(/^https?:\/\/[^\s#@]+$/.test(given) && URL.canParse(given)))
        throw invalid("must be an http:// or https:// URL");
      return given.replace(/\/+$/, "");
    },
  };
}

export function secret<T>(help: string, parse: (text: string) => T): Declaration<T | undefined> {
  return { help, secret: true, parse: (given) => (given === undefined ? undefined : parse(given)) };
}

export function toggle(help: string): Declaration<boolean> {
  return {
    help,
    parse(given = "false") {
      if (/^(?:true|1|yes|on)$/i.test(given)) return true;
      if (/^(?:false|0|no|off)$/i.test(given)) return false;
      throw invalid(`${quote(given)} is neither true nor false`);
    },
  };
}

export function choice<const T extends string>(
  choices: readonly T[],
  fallback: T,
  help: string,
): Declaration<T> {
  return {
    value: choices.join("|"),
    default: fallback,
    help,
    parse(given = "") {
      if (!choices.includes(given as T)) throw invalid(`${quote(given)} is not one of ${choices.join(", ")}`);
      return given as T;
    },
  };
}

export function count(fallback: number, min: number, help: string): Declaration<number> {
  return {
    value: "N",
    default: String(fallback),
    help,
    parse(given = "") {
      if (!/^\d{1,9}$/.test(given) || Number(given) < min)
        throw invalid(`${quote(given)} is not a whole number from ${min} up`);
      return Number(given);
    },
  };
}

/** In milliseconds. */
export function duration(fallback: string, [min, max]: [string, string], help: string): Declaration<number> {
  return {
    value: "DURATION",
    default: fallback,
    help,
    parse(given = "") {
      const ms = parseDuration(given);
      if (ms < parseDuration(min) || ms > parseDuration(max))
        throw invalid(`${formatDuration(ms)} is not between ${min} and ${max}`);
      return ms;
    },
  };
}
