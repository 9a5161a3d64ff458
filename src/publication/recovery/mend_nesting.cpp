#include "publication/recovery/mend_nesting.hpp"

#include <set>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "publication/recovery/implied_ends.hpp"
#include "publication/recovery/mend_namespaces.hpp"
#include "publication/recovery/tag_soup.hpp"
#include "xml/escape.hpp"
#include "xml/splice.hpp"

namespace octavo::recovery {
namespace {

using Tokens = std::vector<MarkupToken>;
using Piece = MarkupToken::Kind;

/// The prefixes that a start tag declares and those that it uses, but for "xml".
struct TagPrefixes {
  std::vector<std::string> declared;
  std::vector<std::string> used;

  explicit TagPrefixes(const MarkupToken& tag) {
    if (!contains(tag.markup, ":")) return;
    note(tag.name());
    for (const auto& spans :
         xml::attribute_spans(tag.markup, Span::between(0, tag.markup.size()))) {
      note(spans.name.in(tag.markup));
    }
  }

  void note(std::string_view name) {
    const auto colon = name.find(':');
    if (colon == std::string_view::npos || name.starts_with("xml:")) return;
    if (name.starts_with("xmlns:")) {
      declared.emplace_back(name.substr(colon + 1));
    } else {
      used.emplace_back(name.substr(0, colon));
    }
  }
};

class Nester {
 public:
  Nester(const Tokens& tokens, bool html, const Limits& limits, const Notes& notes)
      : tokens_(tokens), html_(html), limits_(limits), notes_(notes), paired_(tokens.size()) {}

  std::string join() && {
    pair_tags();
    for (std::size_t i = 0; i < tokens_.size(); ++i) write(i);
    while (!open_.empty()) close_unclosed();
    std::string declarations;
    for (const std::string& prefix : undeclared_) {
      notes_.add(RecoveryKind::namespaces, R"(the prefix "{}" is not declared, and is read as {})",
                 prefix, usual_namespace(prefix));
      declarations += fmt::format(R"( xmlns:{}="{}")", prefix, usual_namespace(prefix));
    }
    text_.insert(root_attributes_end_, declarations);
    return std::move(text_);
  }

 private:
  struct Open {
    std::size_t token;
    std::string name;  // in small letters
    std::vector<std::string> declared_prefixes;
  };

  /// An end tag belongs to the innermost open element of its name; those inside that are unclosed.
  void pair_tags() {
    std::vector<Open> open;
    StringMap<std::size_t> open_count;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const std::string name = to_lower(tokens_[i].name());
      if (tokens_[i].kind == Piece::start) {
        open.push_back({i, name});
        ++open_count[name];
      }
      if (tokens_[i].kind != Piece::end) continue;
      while (open_count[name] > 0 && !paired_[i]) {
        const Open& top = open.back();
        --open_count[top.name];
        paired_[i] = paired_[top.token] = top.name == name;
        open.pop_back();
      }
    }
  }

  void write(std::size_t index) {
    const MarkupToken& token = tokens_[index];
    const bool outside_root = open_.empty() && (root_attributes_end_ > 0 || !token.opens());
    if (outside_root && (token.has_content() || token.kind == Piece::end)) {
      notes_.add(RecoveryKind::markup, "what stands outside the root element is left out");
    } else if (token.opens()) {
      write_start(index);
    } else if (token.kind == Piece::end) {
      write_end(index);
    } else {
      text_ += token.markup;
    }
  }

  void write_start(std::size_t index) {
    const MarkupToken& token = tokens_[index];
    std::string name = to_lower(token.name());
    const auto ends = html_ ? ends_in_html : ends_in_xml;
    while (open_.size() > 1 && !paired_[open_.back().token] && ends(open_.back().name, name))
      close_unclosed();
    if (!html_ && token.kind == Piece::start && !paired_[index] && is_inside_a_value()) {
      notes_.add(RecoveryKind::markup, "<{}> is not closed, and is read as text", token.name());
      text_ += xml::escape(token.markup);
      return;
    }
    if (open_.size() >= limits_.nesting)
      refuse("the depth of XML elements", "nesting", limits_.nesting);
    text_ += token.markup;
    if (open_.empty()) root_attributes_end_ = text_.size() - (token.kind == Piece::empty ? 2 : 1);
    TagPrefixes prefixes(token);
    for (const std::string& prefix : prefixes.declared) ++declared_[prefix];
    for (const std::string& prefix : prefixes.used) {
      if (declared_[prefix] == 0) undeclared_.insert(prefix);
    }
    open_.push_back({index, std::move(name), std::move(prefixes.declared)});
    if (token.kind == Piece::empty) pop();
  }

  [[nodiscard]] bool is_inside_a_value() const {
    return !open_.empty() && is_leaf_in_xml(open_.back().name);
  }

  void write_end(std::size_t index) {
    const MarkupToken& token = tokens_[index];
    if (!paired_[index]) {
      notes_.add(RecoveryKind::markup, "</{}> closes nothing, and is left out", token.name());
      if (html_ && is_block_in_html(token.name())) text_ += ' ';  // it did part two words
      return;
    }
    while (!paired_[open_.back().token]) close_unclosed();
    const std::string_view name = tokens_[open_.back().token].name();
    if (name != token.name())
      notes_.add(RecoveryKind::markup, "</{}> is read as </{}>", token.name(), name);
    text_ += name == token.name() ? token.markup : "</" + std::string(name) + '>';
    pop();
  }

  void close_unclosed() {
    const std::string_view name = tokens_[open_.back().token].name();
    notes_.add(RecoveryKind::markup, "<{}> is not closed, and is given an end tag", name);
    // The end tag goes before the line break and indentation of the next tag.
    const auto line_end = text_.find_first_of("\r\n", text_.find_last_not_of(" \t\r\n"));
    constexpr std::size_t most_indentation = 256;
    const bool near = line_end != std::string::npos && text_.size() - line_end < most_indentation;
    text_.insert(near ? line_end : text_.size(), "</" + std::string(name) + '>');
    pop();
  }

  void pop() {
    for (const std::string& prefix : open_.back().declared_prefixes) --declared_[prefix];
    open_.pop_back();
  }

  const Tokens& tokens_;
  bool html_;
  const Limits& limits_;
  const Notes& notes_;
  std::vector<bool> paired_;
  std::vector<Open> open_;
  StringMap<std::size_t> declared_;
  std::set<std::string> undeclared_;
  std::size_t root_attributes_end_ = 0;
  std::string text_;
};

}  // namespace

std::string mend_nesting(Tokens tokens, bool html, const Limits& limits, const Notes& notes) {
  if (html) {
    close_void_elements(tokens, notes);
    frame_html(tokens, notes);
    untangle_formatting(tokens, notes);
  }
  return Nester(tokens, html, limits, notes).join();
}

}  // namespace octavo::recovery
