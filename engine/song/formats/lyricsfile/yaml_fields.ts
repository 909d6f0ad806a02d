import {
  Composer,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  visit,
  type YAMLMap,
} from "yaml";
import { MAX_DEPTH, MAX_YAML_ALIASES, MAX_YAML_TOKENS } from "../../limits.ts";
import { quote, type Report } from "../../report.ts";

const NULL = /^(?:|~|null)$/i;

/** Parses a step at a time, so that a file that nests too deep is stopped before anything recurses into it. */
function parse(text: string, lines: LineCounter, report: Report): Document.Parsed {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  const lineNow = (): number => lines.lineStarts.length;
  const tokens = [];
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > MAX_YAML_TOKENS) throw report.overLimit(lineNow(), MAX_YAML_TOKENS, "YAML tokens");
    tokens.push(...parser.next(lexeme));
    if (tokens.at(-1)?.type === "error") break;
    if (parser.stack.length > MAX_DEPTH) {
      throw report.refusal(lineNow(), `its YAML nests over ${MAX_DEPTH} deep`, "too_large");
    }
  }
  // Every value stays text, so that a title of 1.10 or a word "no" is not read as something else.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  const [first, second] = composer.compose([...tokens, ...parser.end()], true, text.length);
  const fault = first.errors[0] ?? first.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (fault) {
    const cause = fault.message.split("\n")[0].slice(0, 100);
    throw report.refusal(lines.linePos(fault.pos[0]).line, `its YAML is damaged: ${cause}`);
  }
  if (second && isMap(second.contents)) {
    throw report.refusal(lines.linePos(second.range[0]).line, "a second song begins here");
  }
  return first;
}

/** In one walk, where the library would take one for each alias. */
function aliasTargets(parsed: Document.Parsed): Map<Node, Node | undefined> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  visit(parsed, {
    Node(_, node): void {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

interface Source {
  /** What each alias stands for. */
  targets: Map<Node, Node | undefined>;
  lines: LineCounter;
  report: Report;
  aliases: number;
}

/** A YAML mapping whose values are checked as they are asked for, and refused with their line. */
export class YamlFields {
  readonly line: number;
  readonly #source: Source;
  readonly #values = new Map<string, unknown>();

  static parse(text: string, report: Report): YamlFields {
    const lines = new LineCounter();
    const parsed = parse(text, lines, report);
    if (!isMap(parsed.contents)) throw report.refusal(1, "it does not begin with keys, such as version:");
    return new YamlFields(parsed.contents, { targets: aliasTargets(parsed), lines, report, aliases: 0 });
  }

  private constructor(map: YAMLMap, source: Source) {
    this.#source = source;
    this.line = this.#lineOf(map);
    for (const { key, value } of map.items) {
      if (!isScalar(key)) continue;
      const name = String(key.value);
      if (this.#values.has(name)) throw source.report.refusal(this.#lineOf(key), `the key ${quote(name)} is repeated`);
      this.#values.set(name, value);
    }
  }

  text(key: string): string | null {
    const node = this.#node(key);
    if (node === null) return null;
    if (!isScalar(node)) throw this.#refusal(node, `${key} must be text: put it in quotes`);
    return String(node.value);
  }

  number(key: string): number | null {
    const text = this.text(key)?.trim();
    if (text === undefined) return null;
    if (/^[+-]?\d+(?:\.\d+)?$/.test(text)) return Math.round(Number(text));
    throw this.#refusal(this.#node(key)!, `${key} must be a whole number of milliseconds, not ${quote(text)}`);
  }

  fields(key: string): YamlFields | null {
    const node = this.#node(key);
    return node && this.#fieldsOf(node, key);
  }

  list(key: string): YamlFields[] {
    const node = this.#node(key);
    if (node === null) return [];
    if (!isSeq(node)) throw this.#refusal(node, `${key} must be a list`);
    return node.items.map((item) => this.#fieldsOf(this.#resolve(item) ?? node, `each of the ${key}`));
  }

  #fieldsOf(node: Node, what: string): YamlFields {
    if (!isMap(node)) throw this.#refusal(node, `${what} must have keys and values`);
    return new YamlFields(node, this.#source);
  }

  #node(key: string): Node | null {
    const node = this.#resolve(this.#values.get(key));
    return isScalar(node) && node.type === "PLAIN" && NULL.test(String(node.value)) ? null : node;
  }

  #resolve(value: unknown): Node | null {
    if (!isAlias(value)) return isScalar(value) || isMap(value) || isSeq(value) ? value : null;
    if (++this.#source.aliases > MAX_YAML_ALIASES) {
      throw this.#source.report.refusal(this.#lineOf(value), `it uses over ${MAX_YAML_ALIASES} aliases`, "too_large");
    }
    const node = this.#source.targets.get(value);
    if (!node) throw this.#refusal(value, `the alias ${quote(value.source)} has no anchor`);
    return node;
  }

  #lineOf(node: Node): number {
    return this.#source.lines.linePos(node.range?.[0] ?? 0).line;
  }

  #refusal(node: Node, cause: string): Error {
    return this.#source.report.refusal(this.#lineOf(node), cause);
  }
}
