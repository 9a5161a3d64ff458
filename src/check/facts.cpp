#include "check/facts.hpp"

#include <algorithm>
#include <functional>

#include "check/catalogue/urls.hpp"
#include "check/content/written_url.hpp"

namespace octavo::checker {

bool is_remote_resource(Use use, const Href& target) {
  return target.is_remote() && content::is_embedding(use) && use != Use::stylesheet;
}

Span References::store(std::string_view text) {
  text_.append(text);
  return Span::between(text_.size() - text.size(), text_.size());
}

void References::add(Use use, const Href& target, Span span) {
  if (target.is_data()) {
    const Span type = store(target.data_media_type());
    packed_.push_back({use, Home::data_url, false, type, nowhere, span});
    return;
  }
  // Runs of links to one file are the rule in notes, indexes and tables of contents.
  const bool repeated = !packed_.empty() && packed_.back().path.in(text_) == target.path;
  const Span path = repeated ? packed_.back().path : store(target.path);
  const Span fragment = target.fragment ? store(*target.fragment) : nowhere;
  const Home home = target.is_local() ? Home::container : Home::remote;
  packed_.push_back({use, home, false, path, fragment, span});
}

Reference References::operator[](std::size_t index) const {
  const auto& [use, home, has_fallback, path, fragment, span] = packed_[index];
  Reference reference{use, home, has_fallback, path.in(text_), std::nullopt, span};
  if (fragment.placed()) reference.fragment = fragment.in(text_);
  return reference;
}

void Ids::add(std::string_view name, IdKind kind) {
  if (size() * 2 >= slots_.size()) grow();
  std::uint32_t& slot = slots_[slot_of(name)];
  if (slot != 0) return;
  names_.append(name);
  ends_.push_back(static_cast<std::uint32_t>(names_.size()));
  kinds_.push_back(kind);
  slot = static_cast<std::uint32_t>(size());
}

std::optional<Id> Ids::find(std::string_view name) const {
  const std::uint32_t slot = slots_.empty() ? 0 : slots_[slot_of(name)];
  if (slot == 0) return std::nullopt;
  return (*this)[slot - 1];
}

Id Ids::operator[](std::size_t order) const {
  const Span name{order == 0 ? 0 : ends_[order - 1], ends_[order]};
  return {name.in(names_), kinds_[order], order};
}

std::size_t Ids::slot_of(std::string_view name) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>{}(name)&mask;
  while (slots_[slot] != 0 && (*this)[slots_[slot] - 1].name != name) slot = (slot + 1) & mask;
  return slot;
}

void Ids::grow() {
  slots_.assign(std::max<std::size_t>(16, slots_.size() * 2), 0);
  for (std::uint32_t order = 0; order < size(); ++order) {
    slots_[slot_of((*this)[order].name)] = order + 1;
  }
}

void* FamilyFacts::find(const char* wanted) const {
  const auto slot = std::ranges::find(slots_, wanted, &Slot::tag);
  return slot != slots_.end() ? slot->value.get() : nullptr;
}

void add_reference(Facts& facts, Use use, const Href& target, Span span) {
  facts.references.add(use, target, span);
  if (is_remote_resource(use, target)) {
    facts.features.add(Feature::remote_resources, span);
  }
}

std::optional<Href> add_reference(const ResourceContext& resource, Facts& facts, Use use,
                                  std::string_view url, Span span) {
  std::optional<Href> target = UrlChecker(resource, facts.has_absolute_url).check(url, span);
  if (!target) return target;
  facts.has_absolute_url = facts.has_absolute_url || !target->is_local();
  add_reference(facts, use, *target, span);
  if (!resource.is_epub3() && resource.item != nullptr && is_remote_resource(use, *target)) {
    resource.findings.add(rule::remote_url_in_epub2_style, span, url);
  }
  return target;
}

}  // namespace octavo::checker
