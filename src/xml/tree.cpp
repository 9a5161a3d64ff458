#include "xml/tree.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory_resource>
#include <utility>

#include "base/fail.hpp"

namespace octavo::xml {
namespace {

void collect_descendants(const Element& element, std::vector<const Element*>& found) {
  for (const Element& child : element.children) {
    found.push_back(&child);
    collect_descendants(child, found);
  }
}

void collect_text(const Element& element, std::string& text) {
  text += element.text;
  for (const Element& child : element.children) {
    collect_text(child, text);
    text += child.tail;
  }
}

}  // namespace

const Element* Element::child(Ns ns, std::string_view local) const {
  for (const Element& candidate : children) {
    if (candidate.is(ns, local)) return &candidate;
  }
  return nullptr;
}

std::vector<const Element*> Element::children_named(Ns ns, std::string_view local) const {
  std::vector<const Element*> found;
  for (const Element& candidate : children) {
    if (candidate.is(ns, local)) found.push_back(&candidate);
  }
  return found;
}

std::vector<const Element*> Element::descendants() const {
  std::vector<const Element*> found;
  collect_descendants(*this, found);
  return found;
}

std::vector<const Element*> Element::descendants_named(Ns ns, std::string_view local) const {
  std::vector<const Element*> found = descendants();
  std::erase_if(found, [&](const Element* element) { return !element->is(ns, local); });
  return found;
}

std::string Element::all_text() const {
  std::string all;
  collect_text(*this, all);
  return all;
}

struct Document::Storage {
  std::string text;
  std::pmr::monotonic_buffer_resource arena;
  Element root;
  std::optional<Doctype> doctype;
  std::optional<SyntaxError> error;
};

class Document::Builder final : public Handler {
 public:
  Builder(Storage& storage, const Limits& limits) : storage_(storage), limits_(limits) {}

  void doctype(const Doctype& doctype) override {
    Doctype& kept = storage_.doctype.emplace(doctype);
    kept.name = keep(doctype.name);
    if (doctype.public_id) kept.public_id = keep(*doctype.public_id);
    if (doctype.system_id) kept.system_id = keep(*doctype.system_id);
  }

  void start(const Tag& tag) override {
    count_parts(tag);
    flush_text();
    Element& element = open_.empty() ? storage_.root : open_.back()->children.emplace_back();
    element.name = keep(tag.name);
    element.attributes = keep_all(tag.attributes);
    element.bindings = keep_all(tag.bindings);
    element.span = tag.span;
    open_.push_back(&element);
  }

  void end(const Name& /*name*/, Span span) override {
    flush_text();
    open_.back()->end_tag = span;
    open_.pop_back();
  }

  void text(std::string_view text, Span /*span*/) override {
    if (pending_text_.empty() && is_in_source(text)) {
      pending_text_ = text;
    } else {
      if (joined_text_.empty()) joined_text_ = pending_text_;
      pending_text_ = joined_text_ += text;
    }
  }

 private:
  void count_parts(const Tag& tag) {
    if (++elements_ > most_held_parts(limits_)) {
      refuse("the number of elements in a document", "document-size", limits_.document_size);
    }
    attributes_ += tag.attributes.size() + tag.bindings.size();
    if (attributes_ > 2 * most_held_parts(limits_)) {
      refuse("the number of attributes in a document", "document-size", limits_.document_size);
    }
  }

  void flush_text() {
    if (pending_text_.empty()) return;
    Element& parent = *open_.back();
    (parent.children.empty() ? parent.text : parent.children.back().tail) = keep(pending_text_);
    pending_text_ = {};
    joined_text_.clear();
  }

  [[nodiscard]] bool is_in_source(std::string_view text) const {
    const std::string& source = storage_.text;
    return std::less_equal()(source.data(), text.data()) &&
           std::less()(text.data(), source.data() + source.size());
  }

  template <typename T>
  T* allocate(std::size_t count) {
    return static_cast<T*>(storage_.arena.allocate(count * sizeof(T), alignof(T)));
  }

  std::string_view keep(std::string_view text) {
    if (text.empty()) return {};
    if (is_in_source(text)) return text;
    char* copy = allocate<char>(text.size());
    return {copy, text.copy(copy, text.size())};
  }

  Name keep(const Name& name) {
    if (name.ns == Ns::other && name.uri != last_uri_) last_uri_ = keep(name.uri);
    const std::string_view qualified = keep(name.qualified);
    return {name.ns, name.index, name.ns == Ns::other ? last_uri_ : name.uri, qualified,
            qualified.substr(qualified.size() - name.local.size())};
  }

  Attribute keep(const Attribute& from) { return {keep(from.name), keep(from.value)}; }
  Binding keep(const Binding& from) { return {keep(from.prefix), keep(from.uri)}; }

  template <typename T>
  std::span<const T> keep_all(std::span<const T> values) {
    if (values.empty()) return {};
    T* copies = allocate<T>(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) std::construct_at(copies + i, keep(values[i]));
    return {copies, values.size()};
  }

  Storage& storage_;
  const Limits& limits_;
  std::uint64_t elements_ = 0;
  std::uint64_t attributes_ = 0;
  std::vector<Element*> open_;
  std::string_view pending_text_;
  std::string joined_text_;  // what that refers to, unless it is one run of the source
  std::string_view last_uri_;
};

Document::Document() : storage_(std::make_shared<Storage>()) {}

Document Document::parse(std::string text, const Limits& limits,
                         std::span<Handler* const> observers) {
  Document document;
  Storage& storage = *document.storage_;
  storage.text = std::move(text);
  Builder builder(storage, limits);
  std::vector<Handler*> handlers(observers.begin(), observers.end());
  handlers.push_back(&builder);
  storage.error = xml::parse(storage.text, handlers, limits);
  return document;
}

const std::optional<SyntaxError>& Document::error() const { return storage_->error; }
const Element& Document::root() const { return storage_->root; }
const std::optional<Doctype>& Document::doctype() const { return storage_->doctype; }
std::string_view Document::text() const { return storage_->text; }

}  // namespace octavo::xml
