#include "publication/reading/statements.hpp"

#include <cstddef>
#include <initializer_list>
#include <utility>

#include "publication/text/extractor.hpp"
#include "publication/vocabularies.hpp"
#include "syntax/path.hpp"

namespace octavo::reading {
namespace {

using xml::Element;
using xml::Ns;

/// The attribute of the innermost element that has it.
std::string_view inherited(std::initializer_list<const Element*> inner_first, Ns ns,
                           std::string_view name) {
  for (const Element* element : inner_first) {
    if (const auto value = element->attribute(ns, name)) return trim(*value);
  }
  return {};
}

Direction direction_named(std::string_view name) {
  if (name == "ltr") return Direction::ltr;
  return name == "rtl" ? Direction::rtl : Direction::automatic;
}

void add_epub2_refinements(const Element& element, Statement& statement) {
  for (const std::string_view name : {"role", "file-as", "scheme", "event"}) {
    const std::string value =
        collapse_spaces(element.attribute(Ns::opf, name).value_or(element.value(name)));
    if (value.empty()) continue;
    const std::string term(name == "scheme" ? "identifier-type" : name);
    statement.refinements.push_back({{value},
                                     name == "event" ? term : std::string(vocabulary::meta) + term,
                                     "",
                                     "",
                                     statement.id});
  }
}

/// Arranges a flat list of statements into trees.
class RefinementChains {
 public:
  RefinementChains(std::vector<Statement> flat, std::size_t deepest)
      : flat_(std::move(flat)), deepest_(deepest), refiners_(flat_.size()), placed_(flat_.size()) {}

  std::vector<Statement> arrange() && {
    StringMap<std::size_t> by_id;
    for (std::size_t i = 0; i < flat_.size(); ++i) {
      if (!flat_[i].id.empty()) by_id.emplace(flat_[i].id, i);
    }
    std::vector<std::size_t> tops;
    for (std::size_t i = 0; i < flat_.size(); ++i) {
      const std::size_t* refined = lookup(by_id, flat_[i].refines);
      (refined == nullptr ? tops : refiners_[*refined]).push_back(i);
    }
    std::vector<Statement> trees;
    trees.reserve(tops.size());
    for (const std::size_t top : tops) trees.push_back(take(top, 1));
    for (std::size_t i = 0; i < flat_.size(); ++i) {
      if (!placed_[i]) trees.push_back(take(i, 1));
    }
    return trees;
  }

 private:
  Statement take(std::size_t index, std::size_t depth) {
    placed_[index] = true;
    Statement statement = std::move(flat_[index]);
    for (const std::size_t refiner : refiners_[index]) {
      if (!placed_[refiner] && depth < deepest_)
        statement.refinements.push_back(take(refiner, depth + 1));
    }
    return statement;
  }

  std::vector<Statement> flat_;
  std::size_t deepest_;
  std::vector<std::vector<std::size_t>> refiners_;
  std::vector<bool> placed_;
};

}  // namespace

StatementReader::StatementReader(const opf::Package& package, const Limits& limits)
    : package_(package), limits_(limits), prefixes_(*package.element) {}

std::vector<Statement> StatementReader::read(const opf::Metadata& metadata) const {
  std::vector<Statement> flat;
  flat.reserve(metadata.entries.size());
  for (const opf::Meta& meta : metadata.entries) {
    Statement statement = statement_of(meta, *metadata.element);
    if (!statement.value.empty() && !statement.property.empty())
      flat.push_back(std::move(statement));
  }
  return RefinementChains(std::move(flat), limits_.nesting).arrange();
}

std::string StatementReader::refined_id(std::string_view refines) {
  return percent_decode(refines.substr(refines.find('#') + 1));  // some leave out the '#'
}

Statement StatementReader::statement_of(const opf::Meta& meta, const Element& parent) const {
  const Element& element = *meta.element;
  const std::initializer_list<const Element*> scopes{&element, &parent, package_.element};
  std::string value =
      element.children.empty() ? collapse_spaces(element.text) : text::line_of(element);
  if (value.empty() || (meta.kind == opf::Meta::Kind::legacy && element.has("content"))) {
    value = collapse_spaces(element.value("content"));
  }
  Statement statement{{std::move(value), std::string(inherited(scopes, Ns::xml, "lang")),
                       direction_named(inherited(scopes, Ns::none, "dir"))}};
  statement.id = meta.id;
  statement.refines = refined_id(meta.refines);
  if (meta.kind == opf::Meta::Kind::dublin_core) {
    statement.property = std::string(vocabulary::dc) + to_lower(meta.name);  // OEBPS 1 has capitals
    add_epub2_refinements(element, statement);
  } else {
    const bool legacy = meta.kind == opf::Meta::Kind::legacy;
    statement.property = prefixes_.expand(meta.name, legacy ? "" : vocabulary::meta);
    statement.scheme = prefixes_.expand(element.value("scheme"), "");
  }
  return statement;
}

}  // namespace octavo::reading
