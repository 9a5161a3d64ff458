#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/context.hpp"
#include "content/features.hpp"
#include "content/links.hpp"
#include "syntax/href.hpp"

// A book may have a million ids and links, so each resource packs the text of its own into one
// string, and hands out views that last until it is next added to.
namespace octavo::checker {

using content::Feature;
using content::Use;

/// Where the target of a reference is kept.
enum class Home : std::uint8_t { container, remote, data_url };

struct Reference {
  Use use = Use::generic;
  Home home = Home::container;
  /// The element itself offers something else to a reading system that cannot use the target.
  bool has_intrinsic_fallback = false;
  std::string_view path;                     ///< As Href::path; of a data URL, only the media type.
  std::optional<std::string_view> fragment;  ///< Decoded.
  Span span;
};

/// The references of one resource, in document order.
class References {
 public:
  struct Iterator {
    const References* references;
    std::size_t index;

    Reference operator*() const { return (*references)[index]; }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  void add(Use use, const Href& target, Span span);
  void set_intrinsic_fallback(std::size_t index, bool has) { packed_[index].has_fallback = has; }
  /// Makes a reference reach to the end of the element that it belongs to.
  void extend(std::size_t index, std::uint32_t end) { packed_[index].span.end = end; }

  [[nodiscard]] std::size_t size() const { return packed_.size(); }
  Reference operator[](std::size_t index) const;
  [[nodiscard]] Iterator begin() const { return {this, 0}; }
  [[nodiscard]] Iterator end() const { return {this, size()}; }

 private:
  struct Packed {
    Use use;
    Home home;
    bool has_fallback;
    Span path;      ///< In `text_`, as is `fragment`.
    Span fragment;  ///< Unplaced if there is none.
    Span span;
  };

  Span store(std::string_view text);

  std::string text_;
  std::vector<Packed> packed_;
};

/// What kind of element has an id, as far as references to it care.
enum class IdKind : std::uint8_t { element, svg_symbol, svg_paint, svg_clip_path };

struct Id {
  std::string_view name;
  IdKind kind = IdKind::element;
  std::size_t order = 0;  ///< Its place among the ids of the document, from 0.
};

/// The ids of one document.
class Ids {
 public:
  /// Of two elements with one id, the first counts.
  void add(std::string_view name, IdKind kind);

  /// In constant time.
  [[nodiscard]] std::optional<Id> find(std::string_view name) const;
  [[nodiscard]] std::size_t size() const { return kinds_.size(); }
  Id operator[](std::size_t order) const;

 private:
  /// The slot that holds `name`, or the free one where it belongs.
  [[nodiscard]] std::size_t slot_of(std::string_view name) const;
  void grow();

  std::string names_;
  std::vector<std::uint32_t> ends_;  ///< Of each name in `names_`.
  std::vector<IdKind> kinds_;
  std::vector<std::uint32_t> slots_;  ///< A hash table of order + 1; 0 is free.
};

/// The features that a resource uses, each with the place of its first use.
class Features {
 public:
  void add(Feature feature, Span span) {
    if (!has(feature)) first_uses_.at(static_cast<std::size_t>(feature)) = span;
  }
  [[nodiscard]] bool has(Feature feature) const { return first_use(feature).has_value(); }
  [[nodiscard]] std::optional<Span> first_use(Feature feature) const {
    return first_uses_.at(static_cast<std::size_t>(feature));
  }

 private:
  std::array<std::optional<Span>, content::all_features.size()> first_uses_;
};

/// At most one value of each type, made when it is first written.
class FamilyFacts {
 public:
  template <typename Own>
  Own& get() {
    if (void* own = find(&tag<Own>)) return *static_cast<Own*>(own);
    const auto own = std::make_shared<Own>();
    slots_.push_back({&tag<Own>, own});
    return *own;
  }

  template <typename Own>
  [[nodiscard]] const Own& get() const {
    static const Own none{};
    const void* own = find(&tag<Own>);
    return own != nullptr ? *static_cast<const Own*>(own) : none;
  }

 private:
  struct Slot {
    const char* tag;
    std::shared_ptr<void> value;
  };

  /// Its address stands for the type.
  template <typename Own>
  static inline char tag;

  [[nodiscard]] void* find(const char* wanted) const;

  std::vector<Slot> slots_;
};

/// What the one pass over a resource leaves behind for the rules that compare resources.
struct Facts {
  References references;
  Ids ids;
  Features features;
  bool runs_script = false;       ///< Feature::scripted, by more than a form.
  bool embeds_svg = false;        ///< Which allows Feature::svg, without calling for it.
  bool has_absolute_url = false;  ///< Among those given to add_reference.
  Span root_end;                  ///< The last tag of a content document that was read that far.
  Span toc;                       ///< The toc nav of a navigation document, with its content.
  FamilyFacts of_families;

  /// The facts that one family keeps, under a type of its own. They start as `Own{}`.
  template <typename Own>
  Own& of() {
    return of_families.get<Own>();
  }
  template <typename Own>
  [[nodiscard]] const Own& of() const {
    return of_families.get<Own>();
  }
};

/// Whether it calls for the remote-resources property, which no style sheet would be helped by.
bool is_remote_resource(Use use, const Href& target);

/// Records a target that has been judged as it is written.
void add_reference(Facts& facts, Use use, const Href& target, Span span);

/// Judges `url` as it is written, and records where it leads, which is also the result. What it
/// leads to is judged later, by check_across_documents.
std::optional<Href> add_reference(const ResourceContext& resource, Facts& facts, Use use,
                                  std::string_view url, Span span);

}  // namespace octavo::checker
