#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/short_text.hpp"
#include "xml/events.hpp"
#include "xml/namespace_scope.hpp"

namespace octavo::xml {

/// Some of the handlers of a parse, as a bit for each.
using Audience = std::uint64_t;

/// The names of the elements, or of the attributes, of one document. Each is taken apart once, and
/// the handlers are asked about it once.
class NamePool {
 public:
  enum class Of : std::uint8_t { elements, attributes };

  struct Entry {
    ShortText key;
    const NamespaceScope::Meaning* meaning = nullptr;
    Ns ns = Ns::none;  ///< A name that comes to mean another namespace gets another entry.
    std::uint8_t index = 0;
    std::uint32_t prefix_size = 0;  ///< With the colon.
    Audience of_tag = 0;
    Audience of_content = 0;
    std::string long_name;  ///< Unless the key is whole.
  };

  NamePool(Of kind, const NamespaceScope& scope, std::span<Handler* const> handlers)
      : kind_(kind), scope_(scope), handlers_(handlers) {}

  /// Fills in `name`, in place since a copy for each tag is costly. The entry lasts until the next
  /// call. Null if the prefix is not declared, or the name has a colon too many.
  [[gnu::always_inline]] const Entry* resolve(std::string_view qualified, Name& name) {
    const ShortText key(qualified);
    const Entry* entry = &entries_[slots_[key.hash() % slot_count]];
    if (!is_current(*entry, key, qualified)) entry = find_or_add(key, qualified);
    if (entry == nullptr) return nullptr;
    name.ns = entry->ns;
    name.index = entry->index;
    name.uri = entry->meaning->uri;
    name.qualified = qualified;
    name.local = {qualified.data() + entry->prefix_size, qualified.size() - entry->prefix_size};
    return entry;
  }

 private:
  static constexpr std::size_t slot_count = 1024;

  static bool is_current(const Entry& entry, const ShortText& key, std::string_view qualified) {
    return entry.key == key && entry.ns == entry.meaning->ns &&
           (key.is_whole() || entry.long_name == qualified);
  }

  const Entry* find_or_add(const ShortText& key, std::string_view qualified);
  [[nodiscard]] const NamespaceScope::Meaning* meaning_of(std::string_view qualified) const;
  void ask_handlers(Entry& entry, const Name& name) const;

  Of kind_;
  const NamespaceScope& scope_;
  std::span<Handler* const> handlers_;
  std::array<std::uint8_t, slot_count> slots_{};  // indexes of entries, by hash
  std::vector<Entry> entries_{1};                 // the first matches no name
  Entry passing_;                                 // for a name that finds no room
};

}  // namespace octavo::xml
