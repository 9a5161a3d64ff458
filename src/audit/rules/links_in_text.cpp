// WCAG 2.2 §1.4.1, by technique G183: a link amid text differs from it by more than its hue.
#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include <fmt/core.h>

#include "audit/model/text.hpp"
#include "audit/rules/appearance.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

/// Counts characters as they show, with each run of spaces between them as one.
class Length {
 public:
  void add(std::string_view text) {
    while (!text.empty()) {
      const bool is_gap = is_any_space(take_code_point(text));
      if (!is_gap) count_ += after_gap_ && count_ > 0 ? 2 : 1;
      after_gap_ = is_gap;
    }
  }
  [[nodiscard]] std::size_t count() const { return count_; }

 private:
  std::size_t count_ = 0;
  bool after_gap_ = false;
};

bool stands_out(const ComputedStyle& link, const ComputedStyle& text) {
  return link.has_border || link.has_background_image || link.has_generated_content ||
         link.decoration != text.decoration || link.font_weight != text.font_weight ||
         link.italic != text.italic || link.font_size != text.font_size ||
         link.font_family != text.font_family;
}

/// Of an element that is not the root.
const Node& block_of(const Page& page, const Node& node) {
  const Node* block = node.parent;
  while (block->parent != nullptr && page.style(*block).display <= content::Display::inline_text) {
    block = block->parent;
  }
  return *block;
}

/// A link whose words are all in elements of their own may get its look from those.
bool is_suspect(const Page& page, const Node& node) {
  if (!is_html(node, "a") || !node.element->has("href")) return false;
  const ComputedStyle& style = page.style(node);
  return is_seen(style) && style.display == content::Display::inline_text &&
         has_own_text(*node.element) && !stands_out(style, page.style(block_of(page, node)));
}

/// The text of a block from one line break or inner block to the next.
class Run {
 public:
  Run(PageAudit& audit, const Backdrops& backdrops, const Node& block)
      : audit_(audit), backdrops_(backdrops), block_(block) {}

  void read() && {
    read_inside(block_, false);
    end();
  }

 private:
  void read_inside(const Node& node, bool in_link) {
    Length& length = in_link ? link_text_ : plain_text_;
    length.add(node.element->text);
    for (const Node* child = node.first_child(); child != nullptr; child = child->next) {
      const ComputedStyle& style = audit_.page.style(*child);
      if (style.rendered && !style.floats && !style.out_of_flow) {
        if (style.display >= content::Display::block || is_html(*child, "br")) {
          end();
        } else {
          read_inside(*child, in_link || audit_.page[*child].role->has(Role::widget));
        }
      }
      if (is_suspect(audit_.page, *child) && &block_of(audit_.page, *child) == &block_) {
        links_.push_back(child);
      }
      length.add(child->element->tail);
    }
  }

  void end() {
    if (plain_text_.count() > link_text_.count()) {
      for (const Node* link : links_) judge(*link);
    }
    links_.clear();
    plain_text_ = link_text_ = {};
  }

  void judge(const Node& link) {
    const std::optional<TextColors> own = backdrops_.of(link);
    const std::optional<TextColors> around = backdrops_.of(block_);
    if (!own || !around) return;
    const double ratio = std::max(contrast_ratio(own->text, around->text),
                                  contrast_ratio(own->background, around->background));
    // One that looks just like the text is no worse for those who cannot tell colours apart.
    if (ratio > 1 && ratio < 3) {
      audit_.report(rule::link_told_by_colour_alone, link, fmt::format("{}", ratio));
    }
  }

  PageAudit& audit_;
  const Backdrops& backdrops_;
  const Node& block_;
  Length plain_text_;
  Length link_text_;
  std::vector<const Node*> links_;
};

}  // namespace

void audit_links_in_text(PageAudit& audit, const Backdrops& backdrops) {
  std::vector<const Node*> blocks;
  for (const Node& node : audit.page.nodes()) {
    if (is_suspect(audit.page, node)) blocks.push_back(&block_of(audit.page, node));
  }
  std::ranges::sort(blocks);
  blocks.erase(std::ranges::unique(blocks).begin(), blocks.end());
  for (const Node* block : blocks) Run(audit, backdrops, *block).read();
}

}  // namespace octavo::auditor
