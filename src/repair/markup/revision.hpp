#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "check/grammar/automaton.hpp"
#include "repair/markup/book_styles.hpp"
#include "repair/markup/tree.hpp"
#include "repair/mending.hpp"

namespace octavo::repair::markup {

/// What becomes of the look of a page whose markup changes.
enum class Looks : std::uint8_t {
  kept,      ///< Whatever the change would do to it is undone in CSS: see look_keeper.hpp.
  as_meant,  ///< The change is to the look that was meant, or cannot touch it.
};

/// One repair at work on one well-formed file.
class Revision {
 public:
  Revision(Mending& mending, BookStyles& styles, std::string path, xml::Document document);

  [[nodiscard]] Mending& mending() const { return mending_; }
  [[nodiscard]] BookStyles& styles() const { return styles_; }
  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] std::span<const Fault> faults() const { return mending_.faults_in(path_); }
  Tree& tree() { return tree_; }
  /// Null unless it is an XHTML document that has one.
  Node* head();

  /// The file's own, if one of the faults comes from there; else that of a content document.
  checker::grammar::Automaton& grammar();
  /// Whether a selector, attr() or a script may depend on this attribute.
  bool is_read(const xml::Attribute& attribute);

  template <typename... Args>
  void note(fmt::format_string<Args...> format, Args&&... args) {
    add_note(fmt::vformat(format, fmt::make_format_args(args...)), false);
  }
  template <typename... Args>
  void note_for_review(fmt::format_string<Args...> format, Args&&... args) {
    add_note(fmt::vformat(format, fmt::make_format_args(args...)), true);
  }
  void add_note(std::string description, bool review);

  /// If anything was noted and the text has changed, puts it and the notes into the Mending.
  void commit(Looks looks);

 private:
  Mending& mending_;
  BookStyles& styles_;
  std::string path_;
  Tree tree_;
  ChangeList notes_;
  std::optional<Node*> head_;
  checker::grammar::Automaton* grammar_ = nullptr;
  std::optional<Mentions> own_mentions_;
  bool has_scripts_ = false;
};

using ReviseFile = std::function<void(Revision&)>;
using ReviseElement = std::function<void(Revision&, Node&, const Fault&)>;

void revise_files(Mending& mending, std::span<const std::string> paths, Looks looks,
                  const ReviseFile& revise);
/// Each file that has faults, if it is XML and well-formed.
void revise_files(Mending& mending, Looks looks, const ReviseFile& revise);
/// Each fault, with the element at or in which it stands.
void revise_elements(Mending& mending, Looks looks, const ReviseElement& revise);

}  // namespace octavo::repair::markup
