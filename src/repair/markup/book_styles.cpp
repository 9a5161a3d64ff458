#include "repair/markup/book_styles.hpp"

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"
#include "edit/upgrade/style_sheets.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::repair::markup {

void Mentions::add_css(std::string_view css) {
  using css::TokenKind;
  css::Tokenizer tokenizer(css);
  css::Token last;
  for (css::Token token; (token = tokenizer.next_significant()).kind != TokenKind::end;
       last = token) {
    if (token.kind != TokenKind::ident) continue;
    if (last.kind == TokenKind::open_square || last.is_delim('|') ||
        last.is(TokenKind::function, "attr")) {
      const std::string name = token.value();
      attributes_.insert(name.substr(name.find(':') + 1));
    }
    (last.is_delim('.') ? classes_ : elements_).insert(token.value());
  }
}

void Mentions::add_script(std::string_view script) {
  const auto is_in_word = [](char c) { return is_alnum(c) || c == '-' || c == '_'; };
  for (auto at = script.begin();
       (at = std::find_if(at, script.end(), is_in_word)) != script.end();) {
    const auto end = std::find_if_not(at, script.end(), is_in_word);
    script_words_.insert(replace_all(to_lower(std::string_view(at, end)), "-", ""));
    at = end;
  }
}

bool Mentions::is_scripted(std::string_view word) const {
  return !script_words_.empty() && script_words_.contains(replace_all(to_lower(word), "-", ""));
}

bool Mentions::has_attribute(std::string_view local_name) const {
  constexpr std::string_view data = "data-";  // which a script leaves out, or hands to a library
  return attributes_.contains(local_name) || is_scripted(local_name) ||
         (local_name.starts_with(data) && is_scripted(local_name.substr(data.size())));
}

bool Mentions::has_class(std::string_view name) const {
  return classes_.contains(name) || attributes_.contains("class") || is_scripted(name);
}

EpubVersion BookStyles::version() {
  Draft& draft = mending_.draft;
  if (!version_) version_ = PackageEditor(draft, package_paths(draft)[0]).package().version;
  return *version_;
}

const Mentions& BookStyles::mentions() {
  if (mentions_) return *mentions_;
  Mentions found;
  paths_ = paths_of_types(mending_.draft, {media_type::css});
  for (const std::string& path : paths_) found.add_css(mending_.draft.read_text(path));
  return mentions_.emplace(std::move(found));
}

const Mentions& BookStyles::scripts() {
  if (scripts_) return *scripts_;
  Mentions found;
  for (const std::string& path : mending_.draft.paths()) {
    if (path.ends_with(".js") || path.ends_with(".mjs"))
      found.add_script(mending_.draft.read_text(path));
  }
  return scripts_.emplace(std::move(found));
}

content::SheetList BookStyles::sheets_of(const xml::Document& document, std::string_view path) {
  const Draft& draft = mending_.draft;
  const auto read = [&draft](const std::string& file) {
    return draft.has(file) ? std::optional(draft.read(file)) : std::nullopt;
  };
  if (!sheets_) sheets_.emplace(read, content::StyleScope::verbatim, draft.limits());
  return sheets_->used_by(document, path);
}

void BookStyles::follow_retired(const StringSet& names) {
  // Each round reads all sheets again. Past it, looks are still kept, but element by element.
  constexpr std::size_t most_names = 32;
  StringSet fresh;
  for (const std::string& name : names) {
    if (followed_.size() < most_names && mentions().has_element(name) && !followed_.contains(name))
      fresh.insert(name);
  }
  if (fresh.empty()) return;
  followed_.insert(fresh.begin(), fresh.end());
  for (const std::string& path : paths_) {
    const std::string css = mending_.draft.read_text(path);
    const std::string twinned = with_retired_selectors(css, fresh, mending_.draft.limits());
    if (twinned == css) continue;
    mending_.draft.put_text(path, twinned);
    mending_.note(path, "made selectors match the classes that stand for renamed elements");
    sheets_.reset();
  }
}

}  // namespace octavo::repair::markup
