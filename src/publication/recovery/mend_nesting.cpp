#include "publication/recovery/mend_nesting.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "publication/recovery/implied_ends.hpp"
#include "publication/recovery/mend_namespaces.hpp"
#include "xml/escape.hpp"

namespace octavo::recovery {
namespace {

using Tokens = std::vector<MarkupToken>;
using Piece = MarkupToken::Kind;

bool has_content(const MarkupToken& token) {
  return token.opens() || token.kind == Piece::cdata ||
         (token.kind == Piece::text && !is_blank(token.markup));
}

bool closes(const MarkupToken& token, std::string_view name) {
  return token.kind == Piece::end && equals_ignoring_case(token.name, name);
}

/// Turns <br> into <br/> unless </br> comes next, and a </br> on its own into <br/> too.
void close_void_elements(Tokens& tokens, const Notes& notes) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    MarkupToken& token = tokens[i];
    const std::string name = to_lower(token.name);
    const bool opens_void = token.kind == Piece::start && is_void_in_html(name);
    if (!opens_void && !closes(token, "br")) continue;
    std::size_t next = i + 1;
    if (next < tokens.size() && tokens[next].kind == Piece::text && !has_content(tokens[next]))
      ++next;
    if (opens_void && next < tokens.size() && closes(tokens[next], name)) {
      i = next;
      continue;
    }
    token.markup = opens_void ? token.markup.substr(0, token.markup.size() - 1) + "/>" : "<br/>";
    token.kind = Piece::empty;
    notes.add(RecoveryKind::markup, "<{}> is not closed, and is read as empty", name);
  }
}

/// Puts all the content of an HTML document inside its body. False if it was there already.
bool frame_html(Tokens& tokens, const Notes& notes) {
  const auto root = std::ranges::find_if(tokens, &MarkupToken::opens);
  const bool has_root =
      root != tokens.end() && root->kind == Piece::start && root->name.ends_with("html");
  const auto is_last = [](const MarkupToken& token) {
    return closes(token, "body") || closes(token, "html");
  };
  const auto content_end = std::find_if(tokens.rbegin(), tokens.rend(), has_content).base();
  const bool ends_early = std::any_of(tokens.begin(), content_end, is_last);
  if (has_root && !ends_early) return false;

  notes.add(RecoveryKind::markup, "what stands outside the body is read as a part of it");
  tokens.erase(std::remove_if(tokens.begin(), content_end, is_last), content_end);
  if (!has_root) {
    tokens.insert(std::ranges::find_if(tokens, has_content),
                  {{Piece::start, "<html>", "html"}, {Piece::start, "<body>", "body"}});
  }
  return true;
}

class Nester {
 public:
  Nester(const Tokens& tokens, bool html, const Limits& limits, const Notes& notes)
      : tokens_(tokens), html_(html), limits_(limits), notes_(notes), paired_(tokens.size()) {}

  NestedMarkup join() && {
    pair_tags();
    for (std::size_t i = 0; i < tokens_.size(); ++i) write(i);
    while (!open_.empty()) close_unclosed();
    std::string declarations;
    for (const std::string& prefix : undeclared_) {
      notes_.add(RecoveryKind::namespaces, R"(the prefix "{}" is not declared, and is read as {})",
                 prefix, usual_namespace(prefix));
      declarations += fmt::format(R"( xmlns:{}="{}")", prefix, usual_namespace(prefix));
    }
    result_.text.insert(root_attributes_end_, declarations);
    return std::move(result_);
  }

 private:
  struct Open {
    std::size_t token;
    std::string name;  // in small letters
  };

  /// An end tag belongs to the innermost open element of its name; those inside that are unclosed.
  void pair_tags() {
    std::vector<Open> open;
    StringMap<std::size_t> open_count;
    StringSet cut_short;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const std::string name = to_lower(tokens_[i].name);
      if (tokens_[i].kind == Piece::start) {
        open.push_back({i, name});
        ++open_count[name];
      }
      if (tokens_[i].kind != Piece::end) continue;
      if (open_count[name] == 0 && cut_short.contains(name)) result_.is_soup = true;
      while (open_count[name] > 0 && !paired_[i]) {
        const Open& top = open.back();
        --open_count[top.name];
        paired_[i] = paired_[top.token] = top.name == name;
        if (!paired_[i]) cut_short.insert(top.name);
        open.pop_back();
      }
    }
  }

  void write(std::size_t index) {
    const MarkupToken& token = tokens_[index];
    const bool outside_root = open_.empty() && (root_attributes_end_ > 0 || !token.opens());
    if (outside_root && (has_content(token) || token.kind == Piece::end)) {
      notes_.add(RecoveryKind::markup, "what stands outside the root element is left out");
    } else if (token.opens()) {
      write_start(index);
    } else if (token.kind == Piece::end) {
      write_end(index);
    } else {
      result_.text += token.markup;
    }
  }

  void write_start(std::size_t index) {
    const MarkupToken& token = tokens_[index];
    std::string name = to_lower(token.name);
    const auto ends = html_ ? ends_in_html : ends_in_xml;
    while (open_.size() > 1 && !paired_[open_.back().token] && ends(open_.back().name, name))
      close_unclosed();
    if (!html_ && token.kind == Piece::start && !paired_[index] && is_inside_a_value()) {
      notes_.add(RecoveryKind::markup, "<{}> is not closed, and is read as text", token.name);
      result_.text += xml::escape(token.markup);
      return;
    }
    if (open_.size() >= limits_.nesting)
      refuse("the depth of XML elements", "nesting", limits_.nesting);
    result_.text += token.markup;
    if (open_.empty())
      root_attributes_end_ = result_.text.size() - (token.kind == Piece::empty ? 2 : 1);
    for (const std::string& prefix : token.declared_prefixes) ++declared_[prefix];
    for (const std::string& prefix : token.used_prefixes) {
      if (declared_[prefix] == 0) undeclared_.insert(prefix);
    }
    open_.push_back({index, std::move(name)});
    if (token.kind == Piece::empty) pop();
  }

  [[nodiscard]] bool is_inside_a_value() const {
    return !open_.empty() && is_leaf_in_xml(open_.back().name);
  }

  void write_end(std::size_t index) {
    const MarkupToken& token = tokens_[index];
    if (!paired_[index]) {
      notes_.add(RecoveryKind::markup, "</{}> closes nothing, and is left out", token.name);
      if (html_ && is_block_in_html(token.name)) result_.text += ' ';  // it did part two words
      return;
    }
    while (!paired_[open_.back().token]) close_unclosed();
    const std::string& name = tokens_[open_.back().token].name;
    if (name != token.name)
      notes_.add(RecoveryKind::markup, "</{}> is read as </{}>", token.name, name);
    result_.text += name == token.name ? token.markup : "</" + name + '>';
    pop();
  }

  void close_unclosed() {
    const std::string& name = tokens_[open_.back().token].name;
    notes_.add(RecoveryKind::markup, "<{}> is not closed, and is given an end tag", name);
    // The end tag goes before the line break and indentation of the next tag.
    std::string& out = result_.text;
    const auto line_end = out.find_first_of("\r\n", out.find_last_not_of(" \t\r\n"));
    constexpr std::size_t most_indentation = 256;
    const bool near = line_end != std::string::npos && out.size() - line_end < most_indentation;
    out.insert(near ? line_end : out.size(), "</" + name + '>');
    ++result_.unclosed;
    pop();
  }

  void pop() {
    for (const std::string& prefix : tokens_[open_.back().token].declared_prefixes)
      --declared_[prefix];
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
  NestedMarkup result_;
};

}  // namespace

NestedMarkup mend_nesting(Tokens tokens, bool html, const Limits& limits, const Notes& notes) {
  if (html) close_void_elements(tokens, notes);
  const bool reframed = html && frame_html(tokens, notes);
  NestedMarkup nested = Nester(tokens, html, limits, notes).join();
  nested.is_soup = html && (nested.is_soup || reframed);
  return nested;
}

}  // namespace octavo::recovery
