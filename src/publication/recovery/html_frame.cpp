#include <algorithm>
#include <iterator>
#include <utility>

#include "base/strings.hpp"
#include "publication/recovery/implied_ends.hpp"
#include "publication/recovery/tag_soup.hpp"

namespace octavo::recovery {
namespace {

using Soup = std::vector<MarkupToken>;

bool ends_the_page(const MarkupToken& token) {
  return token.closes("body") || token.closes("html");
}

bool is_part_of_frame(const MarkupToken& token) {
  return is_one_of(to_lower(token.name()), {"html", "head", "body"});
}

bool belongs_in_head(const MarkupToken& token) {
  return !token.has_content() || is_part_of_frame(token) ||
         is_one_of(to_lower(token.name()), {"base", "link", "meta", "script", "style", "title"});
}

/// The first start tag of this name, or else a bare one.
MarkupToken start_tag_of(const std::string& name, const Soup& tokens) {
  const auto written = std::ranges::find_if(tokens, [&](const MarkupToken& token) {
    return token.kind == MarkupToken::Kind::start && token.name() == name;
  });
  if (written != tokens.end()) return *written;
  return MarkupToken::tag(MarkupToken::Kind::start, name);
}

MarkupToken end_tag_of(const std::string& name) {
  return MarkupToken::tag(MarkupToken::Kind::end, name);
}

/// Where a browser would start the body: at its tag, or at the first thing that it shows.
Soup::iterator end_of_head(Soup::iterator at, Soup::iterator end) {
  for (bool is_in_element = false; at != end; ++at) {
    if (at->name().empty() && is_in_element) continue;
    if (!belongs_in_head(*at) || equals_ignoring_case(at->name(), "body")) break;
    is_in_element = at->kind == MarkupToken::Kind::start && !is_part_of_frame(*at);
  }
  return at;
}

}  // namespace

void close_void_elements(Soup& tokens, const Notes& notes) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    MarkupToken& token = tokens[i];
    const std::string name = to_lower(token.name());
    const bool opens_void = token.kind == MarkupToken::Kind::start && is_void_in_html(name);
    if (!opens_void && !token.closes("br")) continue;
    std::size_t next = i + 1;
    if (next < tokens.size() && tokens[next].kind == MarkupToken::Kind::text &&
        !tokens[next].has_content()) {
      ++next;
    }
    if (opens_void && next < tokens.size() && tokens[next].closes(name)) {
      i = next;
      continue;
    }
    token.markup = opens_void ? token.markup.substr(0, token.markup.size() - 1) + "/>" : "<br/>";
    token.kind = MarkupToken::Kind::empty;
    notes.add(RecoveryKind::markup, "<{}> is not closed, and is read as empty", name);
  }
}

void frame_html(Soup& tokens, const Notes& notes) {
  const auto root = std::ranges::find_if(tokens, &MarkupToken::opens);
  const bool has_root = root != tokens.end() && root->kind == MarkupToken::Kind::start &&
                        root->name().ends_with("html");
  const auto content_end =
      std::ranges::find_if(tokens.rbegin(), tokens.rend(), &MarkupToken::has_content).base();
  if (has_root && std::none_of(tokens.begin(), content_end, ends_the_page)) return;
  notes.add(RecoveryKind::markup, "what stands outside the body is read as a part of it");

  const auto head = has_root ? root : std::ranges::find_if(tokens, &MarkupToken::has_content);
  const auto body = end_of_head(head, tokens.end());
  auto end = tokens.end();
  while (end != body && (ends_the_page(end[-1]) || is_blank(end[-1].markup))) --end;
  Soup framed(tokens.begin(), head);
  framed.reserve(tokens.size() + 7);
  framed.insert(framed.end(), {start_tag_of("html", tokens), start_tag_of("head", tokens)});
  const MarkupToken body_tag = start_tag_of("body", tokens);
  const auto add = [&framed](Soup::iterator first, Soup::iterator last) {
    std::remove_copy_if(std::make_move_iterator(first), std::make_move_iterator(last),
                        std::back_inserter(framed), is_part_of_frame);
  };
  add(head, body);
  framed.insert(framed.end(), {end_tag_of("head"), body_tag});
  add(body, end);
  framed.insert(framed.end(), {end_tag_of("body"), end_tag_of("html"), {.markup = "\n"}});
  tokens = std::move(framed);
}

}  // namespace octavo::recovery
