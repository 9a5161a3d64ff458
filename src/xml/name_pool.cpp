#include "xml/name_pool.hpp"

#include <limits>

#include "base/strings.hpp"

namespace octavo::xml {

const NamePool::Entry* NamePool::find_or_add(const ShortText& key, std::string_view qualified) {
  // Names that were made to collide are not kept, and so cost no more than others.
  constexpr std::size_t most_probes = 8;
  std::uint8_t* free_slot = nullptr;
  for (std::size_t probe = 0; probe < most_probes && free_slot == nullptr; ++probe) {
    std::uint8_t& slot = slots_[(key.hash() + probe) % slot_count];
    if (is_current(entries_[slot], key, qualified)) return &entries_[slot];
    if (slot == 0) free_slot = &slot;
  }

  const NamespaceScope::Meaning* meaning = meaning_of(qualified);
  if (meaning == nullptr) return nullptr;
  const bool is_kept =
      free_slot != nullptr && entries_.size() <= std::numeric_limits<std::uint8_t>::max();
  if (is_kept) *free_slot = static_cast<std::uint8_t>(entries_.size());
  constexpr std::size_t usual_count = 24;
  entries_.reserve(usual_count);
  Entry& entry = is_kept ? entries_.emplace_back() : passing_;
  entry.key = key;
  entry.meaning = meaning;
  entry.ns = meaning->ns;
  entry.index = is_kept ? *free_slot : 0;
  entry.prefix_size = static_cast<std::uint32_t>(qualified.find(':') + 1);
  if (!key.is_whole()) entry.long_name = qualified;
  ask_handlers(
      entry,
      {.ns = entry.ns, .qualified = qualified, .local = qualified.substr(entry.prefix_size)});
  return &entry;
}

const NamespaceScope::Meaning* NamePool::meaning_of(std::string_view qualified) const {
  static constexpr NamespaceScope::Meaning no_namespace;
  const std::size_t colon = qualified.find(':');
  if (colon == std::string_view::npos) {
    return kind_ == Of::elements ? &scope_.by_default() : &no_namespace;
  }
  const std::string_view local = qualified.substr(colon + 1);
  const NamespaceScope::Meaning* meaning = scope_.of_prefix(qualified.substr(0, colon));
  const bool is_declared = meaning != nullptr && meaning->ns != Ns::none;
  return is_declared && !local.empty() && !contains(local, ":") ? meaning : nullptr;
}

void NamePool::ask_handlers(Entry& entry, const Name& name) const {
  entry.of_tag = entry.of_content = 0;
  Audience bit = 1;
  for (const Handler* handler : handlers_) {
    if (kind_ == Of::attributes) {
      if (handler->wants_attribute(name)) entry.of_tag |= bit;
    } else if (const Interest interest = handler->interest_in(name); interest != Interest::none) {
      entry.of_tag |= bit;
      if (interest == Interest::content) entry.of_content |= bit;
    }
    bit <<= 1U;
  }
}

}  // namespace octavo::xml
