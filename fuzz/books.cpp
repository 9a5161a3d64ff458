// Targets that take a whole book through the public API.

#include <algorithm>
#include <array>

#include <nlohmann/json.hpp>

#include "bundle.hpp"
#include "octavo/cfi.hpp"
#include "octavo/check.hpp"
#include "octavo/fix.hpp"
#include "octavo/publication.hpp"
#include "octavo/publication_json.hpp"
#include "octavo/report.hpp"
#include "octavo/text.hpp"
#include "octavo/upgrade.hpp"
#include "repetition.hpp"
#include "seeds.hpp"
#include "support/files.hpp"
#include "target.hpp"

namespace octavo::fuzz {
namespace {

void require_harmless(std::string_view output) {
  const auto is_control = [](char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; };
  require(std::ranges::none_of(output, is_control), "output has no control characters");
}

void require_json(const std::string& output) {
  require(nlohmann::json::accept(output), "output is JSON");
}

void fuzz_check(std::string_view input) {
  // The size of the input stands in for the options, so that every mutation may change them.
  const CheckResult result = check_bytes(
      zip_of_bundle(input), {.spec = input.size() % 2 == 0 ? Spec::epub33 : Spec::epub34,
                             .profile = static_cast<Profile>(input.size() % 5),
                             .usage = true,
                             .jobs = 1});
  require_json(to_json(result));
  Report report({.format = static_cast<ReportFormat>(input.size() / 10 % 5)});
  require_harmless(report.add(result));
  require_harmless(report.finish());
}

void read_spine_item(const Publication& book, const std::string& path) {
  attempt([&] { require_harmless(plain_text(book, path)); });
  attempt([&] { static_cast<void>(book.page_size(path)); });
  attempt([&] { static_cast<void>(book.overlay(path)); });
  attempt([&] { resolve_location(book, resolve_location(book, path + "#p1").cfi.str()); });
}

void fuzz_read(std::string_view input) {
  const Publication book = Publication::from_memory(zip_of_bundle(input));
  attempt([&] { require_json(info_json(book)); });
  attempt([&] { require_json(readium_manifest(book)); });
  attempt([&] { require_json(readium_positions(book)); });
  for (const SpineItem& item : book.spine()) read_spine_item(book, item.path);
}

void fuzz_fix(std::string_view input) {
  const test::TempFolder folder;
  test::write_file(folder / "in.epub", zip_of_bundle(input));
  const bool dry_run = input.size() % 2 == 0;
  attempt(
      [&] { fix(folder / "in.epub", {.output = folder / "fixed.epub"}, {.dry_run = dry_run}); });
  upgrade(folder / "in.epub", {.output = folder / "upgraded.epub"});
}

/// Finds what overflows the stack, or costs more than its size warrants.
template <void (*run)(std::string_view)>
void at_length(std::string_view input) {
  run(with_repetitions(input));
}

}  // namespace

std::span<const Target> book_targets() {
  static constexpr auto targets = std::to_array<Target>({
      {"check", fuzz_check, bundle_seeds, Mutation::markup},
      {"read", fuzz_read, bundle_seeds, Mutation::markup},
      {"fix", fuzz_fix, bundle_seeds, Mutation::markup},
      {"check-large", at_length<fuzz_check>, large_bundle_seeds, Mutation::repetition},
      {"read-large", at_length<fuzz_read>, large_bundle_seeds, Mutation::repetition},
      {"fix-large", at_length<fuzz_fix>, large_bundle_seeds, Mutation::repetition},
  });
  return targets;
}

}  // namespace octavo::fuzz
