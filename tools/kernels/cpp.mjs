// The C++ side of the table: for each kernel, a function that reads and checks the arguments, runs
// it and sends its result. No host's interface appears in it.

/** @typedef {import('../../packages/core-native/table/kinds.mjs').Kernel} Kernel */
/** @typedef {Record<string, Record<string, Kernel>>} Areas */
/** @typedef {typeof import('../../packages/core-native/table/constants.mjs')} Constants */

/** @type {(name: string) => string} */
const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** @type {(lines: string[]) => string[]} */
const indented = (lines) => lines.map((line) => `  ${line}`);

/** @type {(kernel: Kernel) => string[]} */
function readings({ takes }) {
  return Object.entries(takes).flatMap(([name, { cpp, read }], i) => [
    `const auto& ${name}Read = ${read.replaceAll('$', `call.arguments[${i}]`)};`,
    `[[maybe_unused]] const ${cpp}& ${name} = ${name}Read;`,
  ]);
}

/** @type {(kernel: Kernel) => string[]} Sizes are shadowed by words, whose products cannot wrap. */
function checks({ takes, lengths = [], requires = {}, limits = {} }) {
  /** @type {(check: string, conditions: Record<string, string>) => string[]} */
  const each = (check, conditions) =>
    Object.entries(conditions).map(([holds, message]) => `${check}(${holds}, "${message}");`);
  const lines = [
    ...lengths.map((holds) => `requireLengths(${holds});`),
    ...each('require', requires),
    ...each('requireWithinLimit', limits),
  ];
  if (lines.length === 0) return [];
  const shadows = Object.entries(takes)
    .filter(([, { cpp }]) => cpp === 'size_t')
    .map(([name]) => `[[maybe_unused]] const Word ${name} = ${name}Read;`);
  return ['{', ...indented([...shadows, ...lines]), '}'];
}

/**
 * The host may run other kernels during a poll. So that comes when the arguments are done with, and
 * before the result is in the arena.
 *
 * @type {(name: string, kernel: Kernel) => string[]}
 */
function body(name, { takes, gives, runs = `kernels::${name}(${Object.keys(takes).join(', ')})` }) {
  if (!gives) return [`${runs};`, 'poll(0);'];
  const before = gives.value ? [`${runs};`] : [];
  return [
    ...before,
    `const ${gives.cpp}& result = ${gives.value ?? runs};`,
    'poll(0);',
    'send(call.reply, result);',
  ];
}

/** @type {(name: string, kernel: Kernel) => string} */
function entry(name, kernel) {
  const lines = [...readings(kernel), ...checks(kernel), ...body(name, kernel)];
  return [`void ${name}Entry([[maybe_unused]] const Call& call) {`, ...indented(lines), '}\n'].join(
    '\n',
  );
}

/** @type {(name: string, kernel: Kernel) => string} */
function row(name, { takes, shortcut = 'nullptr', background = false }) {
  const passings = Object.values(takes).map(({ passing }) => `Passing::${passing}`);
  return `    {"${name}", ${name}Entry, ${shortcut}, ${background}, ${passings.length}, {${passings.join(', ')}}},`;
}

/** @type {(area: string, kernels: Record<string, Kernel>) => string} */
function areaFile(area, kernels) {
  const all = Object.entries(kernels);
  return `namespace chert::kernels {
namespace {

${all.map(([name, kernel]) => entry(name, kernel)).join('\n')}
constexpr Kernel rows[] = {
${all.map(([name, kernel]) => row(name, kernel)).join('\n')}
};

}  // namespace

std::span<const Kernel> ${area}Table() { return rows; }

}  // namespace chert::kernels
`;
}

/** @type {(areas: string[], abi: number) => string} */
const tableFile = (areas, abi) => `namespace chert::kernels {

${areas.map((area) => `std::span<const Kernel> ${area}Table();`).join('\n')}

constexpr std::array areas{${areas.map((area) => `${area}Table`).join(', ')}};
constexpr int abi = ${abi};

}  // namespace chert::kernels
`;

/** @type {(constants: Constants) => string} */
function limitsFile({ LIMITS }) {
  const lines = Object.entries(LIMITS).map(([name, [value, about]]) => {
    const type = value < 2 ** 32 ? 'size_t' : 'Word';
    return `/// ${about}\nconstexpr ${type} ${name} = ${value};`;
  });
  return `#pragma once

#include "base/word.hpp"

namespace chert::limits {

${lines.join('\n')}

}  // namespace chert::limits
`;
}

/** @type {(constants: Constants) => string} */
function enumerationsFile({ ENUMERATIONS }) {
  const declarations = Object.entries(ENUMERATIONS).map(([name, { about, members, areFlags }]) => {
    const lines = Object.entries(members).flatMap(([member, meaning], i) => [
      ...(meaning ? [`/// ${meaning}`] : []),
      `${member} = ${areFlags ? 2 ** i : i},`,
    ]);
    const count = `template <>\ninline constexpr unsigned memberCount<${name}> = ${Object.keys(members).length};`;
    return [`/// ${about}`, `enum class ${name} {`, ...indented(lines), '};', count].join('\n');
  });
  return `#pragma once

namespace chert {

template <class Enumeration>
inline constexpr unsigned memberCount = 0;

${declarations.join('\n\n')}

}  // namespace chert
`;
}

/** @type {(areas: Areas, constants: Constants, abi: number) => Record<string, string>} */
export function cppFilesFor(areas, constants, abi) {
  const entries = Object.entries(areas).map(([area, kernels]) => [
    `${snakeCase(area)}.inc`,
    areaFile(area, kernels),
  ]);
  return {
    ...Object.fromEntries(entries),
    'table.inc': tableFile(Object.keys(areas), abi),
    'limits.hpp': limitsFile(constants),
    'enumerations.hpp': enumerationsFile(constants),
  };
}
