#include <algorithm>
#include <string>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "edit/dublin_core.hpp"
#include "publication/element_meaning.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

std::string first_heading_in(const Tree& tree) {
  for (const Node* node : tree.sources()) {
    if (heading_rank(node->html_name()) == 0) continue;
    if (std::string text = collapse_spaces(node->all_text()); !text.empty()) return text;
  }
  return {};
}

void give_one_title(Revision& revision, std::string_view book_title) {
  Node* head = revision.head();
  if (head == nullptr) return;
  Nodes titles = head->children();
  std::erase_if(titles, [](const Node* node) { return !node->is_html({"title"}); });
  const auto filled = std::ranges::find_if(titles, &Node::has_words);
  Node* kept = titles.empty() ? nullptr : filled != titles.end() ? *filled : titles.front();
  const std::string kept_text = kept != nullptr ? kept->all_text() : "";
  for (Node* title : titles) {
    if (title == kept) continue;
    title->has_words() && title->all_text() != kept_text ? title->comment_out() : title->erase();
    revision.note("removed a second <title>");
  }
  if (filled != titles.end()) return;
  std::string text = first_heading_in(revision.tree());
  if (text.empty()) text = is_blank(book_title) ? file_name_of(revision.path()) : book_title;
  if (kept == nullptr)
    head->prepend(*(kept = &revision.tree().new_element(xml::Ns::xhtml, "title", *head)));
  kept->set_text(text);
  revision.note(R"(filled the page's <title> with "{}")", text);
}

void fill_page_titles(Mending& mending) {
  const PackageEditor editor(mending.draft, package_paths(mending.draft)[0]);
  revise_files(mending, Looks::as_meant, [&](Revision& revision) {
    give_one_title(revision, first_value(editor.package().metadata, "title"));
  });
}

Prospect if_second_title(const Fault& fault) {
  return possible_if(fault[key::element] == "title" && fault[key::parent].name() == "head");
}

Prospect if_title_is_needed(const Fault& fault) {
  return possible_if(fault[key::element] == "head" && fault[key::needed].includes("title"));
}

}  // namespace

extern constexpr Repair fill_page_title{.name = "fill-page-title",
                                        .stage = Stage::elements,
                                        .summary =
                                            "Gives a page one title: the one that it has, else its "
                                            "first heading, else the book's title.",
                                        .bad = "<title/> ... <h1>The Storm</h1>",
                                        .good = "<title>The Storm</title> ... <h1>The Storm</h1>",
                                        .answers = {{rule::html_title_missing, perhaps},
                                                    {rule::html_title_empty, perhaps},
                                                    {rule::element_misplaced, if_second_title},
                                                    {rule::element_incomplete, if_title_is_needed}},
                                        .apply = fill_page_titles};

}  // namespace octavo::repair
