#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "audit/model/text.hpp"
#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

/// Without those of the tables inside it.
std::vector<const Node*> cells_of(const Node& table) {
  std::vector<const Node*> cells;
  const std::span<const Node> inside = table.descendants();
  for (std::size_t i = 0; i < inside.size(); ++i) {
    if (is_html(inside[i], {"td", "th"})) cells.push_back(&inside[i]);
    if (is_html(inside[i], "table")) i += inside[i].descendants().size();
  }
  return cells;
}

bool is_header(const Page& page, const Node& cell) {
  return is_one_of(page.role_of(cell), {"columnheader", "rowheader"});
}

void audit_header_references(PageAudit& audit, const Node& table,
                             std::span<const Node* const> cells) {
  for (const Node* cell : cells) {
    for (const std::string_view id : words(cell->element->value("headers"))) {
      const Node* header = audit.page.by_id(id);
      if (header == cell || !std::ranges::binary_search(cells, header) ||
          !is_header(audit.page, *header)) {
        return audit.report(rule::cell_names_no_header, table, id);
      }
    }
  }
}

/// Tables for layout are narrow or ragged, or hold links, pictures, prose or other tables.
void audit_lack_of_headers(PageAudit& audit, const Node& table,
                           std::span<const Node* const> cells) {
  constexpr std::size_t least_side = 3;
  constexpr std::size_t longest_datum = 60;
  std::size_t rows = 0;
  std::size_t data = 0;
  const Node* row = nullptr;
  for (const Node* cell : cells) {
    if (is_header(audit.page, *cell)) return;
    if (std::exchange(row, cell->parent) != cell->parent) ++rows;
    const std::size_t size = audit.names.by_content(*cell).size();
    if (size > 0 && size <= longest_datum) ++data;
  }
  if (rows < least_side || cells.size() % rows != 0 || cells.size() / rows < least_side ||
      data * 10 < cells.size() * 9) {
    return;
  }
  if (std::ranges::none_of(table.descendants(), [&](const Node& node) {
        return is_html(node, {"img", "table"}) || audit.page.role_of(node) == "link";
      })) {
    audit.report(rule::table_without_headers, table, rows, cells.size() / rows);
  }
}

void audit_table(PageAudit& audit, const Node& table) {
  const std::string summary = spoken(table.element->value("summary"));
  const xml::Element* caption = table.element->child(xml::Ns::xhtml, "caption");
  if (!summary.empty() && caption != nullptr &&
      equals_ignoring_case(summary, spoken(caption->all_text()))) {
    audit.report(rule::table_summary_repeats_caption, table);
  }
  if (!is_one_of(audit.page.role_of(table), {"table", "grid", "treegrid"})) return;
  const std::vector<const Node*> cells = cells_of(table);
  audit_header_references(audit, table, cells);
  audit_lack_of_headers(audit, table, cells);
}

}  // namespace

void audit_tables(PageAudit& audit) {
  // XHTML 1.1 let a td be a header by its scope.
  const auto& doctype = audit.page.document().doctype();
  const bool is_html5 = doctype && !doctype->public_id && !doctype->system_id;
  for (const Node& node : audit.page.nodes()) {
    if (!audit.page[node].exposed) continue;
    if (is_html(node, "table")) audit_table(audit, node);
    if (!is_html(node, {"td", "th"}) || !node.element->has("scope")) continue;
    const std::string_view scope = node.element->value("scope");
    if ((is_html5 && is_html(node, "td")) ||
        !is_one_of(to_lower(scope), {"row", "col", "rowgroup", "colgroup"})) {
      audit.report(rule::scope_unfit, node, scope);
    }
  }
}

}  // namespace octavo::auditor
