#include "repair/markup/foresight.hpp"

#include <algorithm>
#include <utility>

#include "repair/markup/stand_ins.hpp"

namespace octavo::repair::markup {
namespace {

using xml::Ns;

Nodes contents_of(const Node& node) {
  Nodes contents = node.children();
  std::erase_if(contents, [](const Node* child) { return child->is_blank(); });
  return contents;
}

/// A browser shows what stands beside the body, so that goes into it.
void gather_body(Revision& revision, Node& html) {
  Node* head = html.child("head");
  if (head != nullptr && html.child("body") == nullptr) {
    if (Node* body = head->child("body")) body->move_to(html);
  }
  Node* body = html.child("body");
  const bool is_new = body == nullptr;
  if (is_new) body = &revision.tree().new_element(Ns::xhtml, "body", html);
  Nodes kept;
  Nodes inside;
  for (Node* child : html.take_children()) {
    if (child == head && std::ranges::count(kept, body) > 0) {
      kept.insert(kept.begin(), child);
    } else if (child == head || child == body || child->is_blank()) {
      kept.push_back(child);
    } else {
      inside.push_back(child);
    }
    if (child == body)
      inside.insert(inside.end(), body->children().begin(), body->children().end());
  }
  if (is_new) kept.push_back(body);
  body->set_children(std::move(inside));
  html.set_children(std::move(kept));
  revision.note("gathered the page into one <head> and one <body>");
}

/// Moving a section would change the order of the text. As a body, it is still shown where it was.
void order_sections(Revision& revision, Guide& guide, Node& table, const Definition& definition) {
  const auto is_section = [](const Node* node) {
    return node->is_html({"tbody", "tfoot", "thead"});
  };
  const Nodes contents = contents_of(table);
  if (std::ranges::none_of(contents, is_section)) return;
  const State& start = guide.content_of(definition);
  const Definition* footer = guide.fitting(start, {{.ns = Ns::xhtml, .local = "tfoot"}});
  if (footer == nullptr) return;
  const bool footer_leads = guide.fits(guide.after(start, *footer), {Ns::xhtml, "tbody"});

  Nodes children;
  Node* rows = nullptr;
  bool has_rows = false;
  for (Node* child : table.take_children()) {
    const bool is_in_place =
        child->is_html({"thead"}) || footer_leads ? !has_rows : child == contents.back();
    if (child->is_html({"tfoot", "thead"}) && !is_in_place)
      retire(revision, *child, {Ns::xhtml, "tbody"});
    if (child->is_html({"tr"}) && rows == nullptr) {
      rows = children.emplace_back(&revision.tree().new_element(Ns::xhtml, "tbody", table));
      revision.note("put the loose rows of a table in a <tbody>");
    }
    if (is_section(child)) rows = nullptr;
    has_rows = has_rows || child->is_html({"tbody", "tr"});
    rows != nullptr ? rows->append(*child) : children.push_back(child);
  }
  table.set_children(std::move(children));
}

void keep_one_caption(Revision& revision, Node& figure) {
  const Nodes contents = contents_of(figure);
  bool has_one = false;
  for (Node* child : contents) {
    if (!child->is_html({"figcaption"})) continue;
    const bool is_at_an_end = child == contents.front() || child == contents.back();
    if (!is_at_an_end || std::exchange(has_one, true)) retire(revision, *child, {Ns::xhtml, "div"});
  }
}

/// A list straight in a list belongs to the item before it.
void adopt_sublists(Revision& revision, Node& list) {
  Node* item = nullptr;
  for (Node* child : list.children()) {
    if (item != nullptr && child->is_html({"ol", "ul"})) {
      child->move_to(*item);
      revision.note("moved a list into the item before it");
    } else if (!child->is_blank()) {
      item = child->is_html({"li"}) ? child : nullptr;
    }
  }
}

/// Converters of Markdown put the summary in a paragraph.
void free_summary(Revision& revision, Node& details) {
  const Node* first = details.first_content();
  Node* summary =
      first != nullptr && details.child("summary") == nullptr ? first->first_content() : nullptr;
  if (summary == nullptr || !summary->is_html({"summary"})) return;
  Nodes rest = details.take_children();
  summary->move_to(details);
  for (Node* child : rest) details.append(*child);
  revision.note_for_review("moved a <summary> out of the <{}> that hid it",
                           first->name().qualified);
}

}  // namespace

void look_ahead(Revision& revision, Guide& guide, const State& state, Node& node) {
  if (node.html_name().empty()) return;
  const grammar::TableName div{Ns::xhtml, "div"};
  if (can_become_div(node) && guide.holds_blocks(node) && guide.fits(state, div))
    return retire(revision, node, div);
  if (node.is_html({"ol", "ul"})) return adopt_sublists(revision, node);
  if (!node.is_html({"details", "figure", "hgroup", "html", "iframe", "table", "time"})) return;
  const Definition* definition = guide.fitting(state, node.tag());
  if (definition == nullptr || definition->wildcard ||
      guide.has_fitting_children(node, *definition))
    return;

  if (node.is_html({"details"})) return free_summary(revision, node);
  if (node.is_html({"figure"})) return keep_one_caption(revision, node);
  if (node.is_html({"hgroup"})) return retire(revision, node, div);
  if (node.is_html({"html"})) return gather_body(revision, node);
  if (node.is_html({"table"})) return order_sections(revision, guide, node, *definition);
  // A frame or a time that holds what it cannot: an object and a span can.
  if (node.is_html({"iframe"}) && takes_text(guide.content_of(*definition))) return;
  if (!embed_as_object(revision, node)) retire(revision, node, {Ns::xhtml, "span"});
}

}  // namespace octavo::repair::markup
