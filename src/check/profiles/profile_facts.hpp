#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>

#include "base/span.hpp"

namespace octavo::checker {

/// What an educational book may have, and then ought to list in its navigation document.
enum class Listable : std::uint8_t { pages, audio, figures, tables, video };

class Listables {
 public:
  void add(Listable kind) { kinds_.set(static_cast<std::size_t>(kind)); }
  void add(const Listables& others) { kinds_ |= others.kinds_; }
  [[nodiscard]] bool has(Listable kind) const {
    return kinds_.test(static_cast<std::size_t>(kind));
  }

 private:
  std::bitset<5> kinds_;
};

struct ProfileFacts {
  // The first element with each of these in its epub:type.
  Span dictionary;
  Span glossary;
  Span index;

  /// Only gathered for Profile::edupub.
  struct Education {
    Listables present;
    Listables listed;  ///< By the navigation document, whose links `toc_links` counts.
    std::size_t toc_links = 0;
    Span first_toc_link;
    std::size_t sections = 0;
    Span microdata;
    bool has_rdfa = false;
  } education;
};

}  // namespace octavo::checker
