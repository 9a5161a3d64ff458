#include "support/metadata_options.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct MetadataFlag {
  std::string_view usage;
  std::string_view name;
  std::string_view help;
};

constexpr auto metadata_flags = std::to_array<MetadataFlag>({
    {"--title TEXT", "title", "The main title"},
    {"--creator NAME", "creator",
     "Repeatable, as are most of these: \"Ann Lee;role=aut;file-as=Lee, Ann\""},
    {"--contributor NAME", "contributor", "Such as \"Bo Berg;role=trl\""},
    {"--language TAG", "language", "Such as en or pt-BR"},
    {"--identifier ID", "identifier", "The unique identifier"},
    {"--publisher NAME", "publisher", "The publisher"},
    {"--date DATE", "date", "Of publication, such as 2024-05-17"},
    {"--description TEXT", "description", "What the book is about"},
    {"--subject TEXT", "subject", "A subject or keyword"},
    {"--rights TEXT", "rights", "A statement of copyright or licence"},
    {"--series NAME", "series", "Such as \"Voyages;group-position=2\""},
    {"--access-mode MODE", "schema:accessMode", "Such as textual or visual"},
    {"--access-mode-sufficient MODES", "schema:accessModeSufficient",
     "Modes that are enough, with commas"},
    {"--accessibility-feature NAME", "schema:accessibilityFeature", "Such as tableOfContents"},
    {"--accessibility-hazard NAME", "schema:accessibilityHazard", "Such as none or flashing"},
    {"--accessibility-summary TEXT", "schema:accessibilitySummary", "For a reader, in words"},
});

// Only these count as refinements, so that any other semicolon stays a part of the value.
constexpr auto refining_properties = std::to_array<std::string_view>(
    {"authority", "collection-type", "display-seq", "file-as", "group-position", "identifier-type",
     "role", "term", "title-type"});

bool looks_like_a_refinement(std::string_view word) {
  const auto fits = [](char c) { return is_alpha(c) || c == '-' || c == '_'; };
  return !word.empty() && std::ranges::all_of(word, fits);
}

MetadataValue parse_value(std::string_view name, std::string_view text) {
  MetadataValue value{.name = std::string(name)};
  const bool is_prose = contains(text, "://") || contains(text, "<");
  for (std::size_t at = text.size();
       at > 0 && (at = text.rfind(';', at - 1)) != std::string_view::npos;) {
    const std::size_t equals = text.find('=', at);
    if (equals == std::string_view::npos) continue;
    const std::string_view property = trim(text.substr(at + 1, equals - at - 1));
    if (is_one_of(property, refining_properties)) {
      if (!value.refinements.emplace(property, trim(text.substr(equals + 1))).second) {
        complain(fmt::format("warning: the {} has several of {}, and only the last counts", name,
                             property));
      }
      text = trim(text.substr(0, at));
    } else if (!is_prose && looks_like_a_refinement(property)) {
      complain(fmt::format(
          R"(warning: "{}" is no refinement, so it stays a part of the {}; there are: {})",
          property, name, join(refining_properties, ", ")));
    }
  }
  value.value = text;
  return value;
}

}  // namespace

void add_metadata_options(Command& command, std::vector<MetadataValue>& values) {
  for (const MetadataFlag& flag : metadata_flags) {
    const auto take = [&values, &flag](const std::string& text) {
      values.push_back(parse_value(flag.name, text));
    };
    command.each(flag.usage, take, std::string(flag.help));
  }
  add_statement_option(command, "--set NAME=VALUE", values, "Any Dublin Core element or property");
}

void add_statement_option(Command& command, std::string_view usage,
                          std::vector<MetadataValue>& values, const std::string& help) {
  const auto take = [&values](std::string_view text) {
    const std::size_t equals = text.find('=');
    values.push_back(parse_value(text.substr(0, equals),
                                 equals == std::string_view::npos ? "" : text.substr(equals + 1)));
  };
  command.each(usage, take, help);
}

}  // namespace octavo::cli
