#include "repair/markup/tree_writer.hpp"

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "xml/escape.hpp"
#include "xml/splice.hpp"

namespace octavo::repair::markup {

class TreeWriter {
 public:
  TreeWriter(std::string_view source, bool declares) : source_(source), declares_(declares) {}

  void write(const Node& node) {
    if (node.is_element()) return write_element(node);
    if (node.kind_ == Node::Kind::erased && has_lines_of_its_own(*node.parent())) end_line();
    out += node.written_;
  }

  std::string out;

 private:
  static bool has_lines_of_its_own(const Node& parent) {
    return parent.is_html({"head"}) || parent.name().ns == xml::Ns::opf ||
           parent.name().ns == xml::Ns::ncx;
  }

  /// Takes back the line that was begun for an element that is gone.
  void end_line() {
    const std::size_t last = out.find_last_not_of(" \t");
    if (last != std::string::npos && last > 0 && out[last] == '\n')
      out.erase(out[last - 1] == '\r' ? last - 1 : last);
  }

  void write_element(const Node& node) {
    const xml::Element* source = node.source_;
    if (source != nullptr && !has_own_bytes(*source, source_)) source = nullptr;
    const std::size_t mark = bound_.size();
    const std::string declarations = bind(node, source != nullptr);
    const bool was_empty = source == nullptr || source->self_closing();
    // Some reading systems parse XHTML as HTML, where <div/> opens an element.
    const bool stays_empty = node.children_.empty() && was_empty &&
                             (node.html_name().empty() || node.is_html({"meta"}) ||
                              (source != nullptr && source->name.local == node.name_.local));
    const bool is_as_written =
        source != nullptr && !node.has_new_tag_ && declarations.empty() && stays_empty == was_empty;
    if (is_as_written) {
      out += source->span.in(source_);
    } else {
      out.append("<").append(node.name_.qualified).append(declarations);
      write_attributes(node, source);
      out += stays_empty ? "/>" : ">";
    }
    for (const Node* child : node.children_) write(*child);
    if (!stays_empty && is_as_written) out += source->end_tag.in(source_);
    if (!stays_empty && !is_as_written) out.append("</").append(node.name_.qualified).append(">");
    for (; bound_.size() > mark; bound_.pop_back()) bound_.back()->pop_back();
  }

  static std::string declaration(std::string_view prefix, std::string_view uri) {
    return fmt::format(R"( xmlns{}{}="{}")", prefix.empty() ? "" : ":", prefix, xml::escape(uri));
  }

  /// An element that has gone to another namespace cannot keep the declaration of its old one.
  static bool is_overruled(const xml::Binding& binding, const Node& node) {
    return binding.prefix == node.name_.prefix() && binding.uri != node.name_.uri;
  }

  /// Brings the element's namespaces into scope, and returns the declarations that its tag lacks.
  std::string bind(const Node& node, bool has_bytes) {
    std::string added;
    if (!declares_) return added;
    const auto push = [&](std::string_view prefix, std::string_view uri) {
      bound_.emplace_back(&scope_[prefix])->push_back(uri);
    };
    const auto require = [&](const xml::Name& name) {
      const std::vector<std::string_view>& uris = scope_[name.prefix()];
      if (name.ns == xml::Ns::xml || name.uri == (uris.empty() ? "" : uris.back())) return;
      push(name.prefix(), name.uri);
      added += declaration(name.prefix(), name.uri);
    };
    for (const xml::Binding& binding : node.bindings_) {
      if (is_overruled(binding, node)) continue;
      push(binding.prefix, binding.uri);
      if (!has_bytes) added += declaration(binding.prefix, binding.uri);
    }
    require(node.name_);
    for (const xml::Attribute& attribute : node.attributes_) {
      if (attribute.name.ns != xml::Ns::none) require(attribute.name);
    }
    return added;
  }

  void write_attributes(const Node& node, const xml::Element* source) {
    std::unordered_map<std::string_view, std::string_view> old_values;
    std::unordered_set<std::string_view> done;
    if (source != nullptr) {
      for (const auto& [name, value] : source->attributes)
        old_values.emplace(name.qualified, value);
      const auto overruled = std::ranges::find_if(
          node.bindings_, [&](const xml::Binding& binding) { return is_overruled(binding, node); });
      const std::string_view prefix = node.name_.prefix();
      const std::string left_out =
          overruled == node.bindings_.end()
              ? ""
              : fmt::format("xmlns{}{}", prefix.empty() ? "" : ":", prefix);
      for (const xml::AttributeSpans& spans : xml::attribute_spans(source_, source->span)) {
        const std::string_view name = spans.name.in(source_);
        done.insert(name);
        if (name != left_out) write_again(spans, lookup(old_values, name), node.attribute(name));
      }
    }
    for (const auto& [name, value] : node.attributes_) {
      // One that was there and not written comes from the DTD.
      const std::string_view* old = lookup(old_values, name.qualified);
      if (!done.contains(name.qualified) && (old == nullptr || *old != value))
        out += fmt::format(R"( {}="{}")", name.qualified, xml::escape(value));
    }
  }

  /// A namespace declaration has no old value.
  void write_again(const xml::AttributeSpans& spans, const std::string_view* old,
                   const xml::Attribute* now) {
    if (old == nullptr || (now != nullptr && now->value == *old)) {
      out += spans.whole.in(source_);
    } else if (now != nullptr) {
      out += Span{spans.whole.begin, spans.value.begin}.in(source_);
      out.append(xml::escape(now->value)).append(1, source_[spans.value.end]);
    }
  }

  std::string_view source_;
  bool declares_;
  std::unordered_map<std::string_view, std::vector<std::string_view>> scope_;
  std::vector<std::vector<std::string_view>*> bound_;
};

std::string write(const Tree& tree) {
  const std::string_view source = tree.source().text();
  const Span root = tree.source().root().outer();
  TreeWriter writer(source, true);
  writer.out.reserve(source.size());
  writer.out = source.substr(0, root.begin);
  writer.write(tree.root());
  return std::move(writer.out.append(source.substr(root.end)));
}

std::string write_fragment(const Node& node, std::string_view source) {
  TreeWriter writer(source, false);
  writer.write(node);
  return std::move(writer.out);
}

}  // namespace octavo::repair::markup
