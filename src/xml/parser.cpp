#include "xml/parser.hpp"

#include <algorithm>
#include <exception>
#include <limits>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#define XML_DTD  // makes expat.h declare its guard against entity growth
#include <expat.h>

#include "base/fail.hpp"
#include "base/string_map.hpp"
#include "xml/attribute_defaults.hpp"
#include "xml/entities.hpp"
#include "xml/namespace_scope.hpp"
#include "xml/ncx_dtd.hpp"
#include "xml/reasons.hpp"

namespace octavo::xml {
namespace {

using ExpatHandle = std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)>;

ExpatHandle own(XML_Parser parser) {
  if (parser == nullptr) throw std::bad_alloc();
  return {parser, &XML_ParserFree};
}

// One call for the whole text: Expat counts lines, slowly, at the end of any call but the last.
bool feed(XML_Parser parser, std::string_view text) {
  return XML_Parse(parser, text.data(), static_cast<int>(text.size()), XML_TRUE) == XML_STATUS_OK;
}

std::optional<std::string_view> unless_null(const char* text) {
  return text == nullptr ? std::nullopt : std::optional<std::string_view>(text);
}

/// The prefix that an attribute of this name declares, if it is a namespace declaration.
std::optional<std::string_view> declared_prefix(std::string_view name) {
  if (name == "xmlns") return "";
  if (name.starts_with("xmlns:")) return name.substr(6);
  return std::nullopt;
}

class Parser {
 public:
  Parser(std::string_view text, std::span<Handler* const> handlers, const Limits& limits)
      : text_(text), handlers_(handlers), limits_(limits) {
    XML_Parser expat = expat_.get();
    XML_SetUserData(expat, this);
    XML_SetXmlDeclHandler(expat, relay<&Parser::on_declaration>);
    XML_SetStartDoctypeDeclHandler(expat, relay<&Parser::on_doctype>);
    XML_SetEntityDeclHandler(expat, relay<&Parser::on_entity>);
    XML_SetAttlistDeclHandler(expat, relay<&Parser::on_attribute_declaration>);
    XML_SetSkippedEntityHandler(expat, relay<&Parser::on_skipped_entity>);
    XML_SetProcessingInstructionHandler(expat, relay<&Parser::on_instruction>);
    XML_SetElementHandler(expat, relay<&Parser::on_start>, relay<&Parser::on_end>);
    XML_SetCharacterDataHandler(expat, relay<&Parser::on_text>);
    XML_SetParamEntityParsing(expat, XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE);
    XML_SetExternalEntityRefHandler(expat, on_external_reference);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(
        expat, static_cast<float>(limits.entity_growth));
  }

  std::optional<SyntaxError> run() {
    const bool well_formed = feed(expat_.get(), text_);
    try {
      if (thrown_) std::rethrow_exception(thrown_);
    } catch (const SyntaxError& error) {
      return error;
    }
    if (!well_formed) return expat_error();
    emit(&Handler::finish);
    return std::nullopt;
  }

 private:
  struct OpenElement {
    Tag tag;  // whose attributes and bindings last only until the next tag
    std::size_t scope_mark = 0;
  };

  // Exceptions must not pass through Expat, which is C.
  template <auto method, typename... Args>
  static void relay(void* self, Args... args) {
    Parser& parser = *static_cast<Parser*>(self);
    if (parser.thrown_) return;
    try {
      (parser.*method)(args...);
    } catch (...) {
      parser.thrown_ = std::current_exception();
      XML_StopParser(parser.expat_.get(), XML_FALSE);
    }
  }

  static int on_external_reference(XML_Parser expat, const char* context, const char* /*base*/,
                                   const char* system_id, const char* public_id) {
    if (context == nullptr) {
      relay<&Parser::on_external_dtd>(XML_GetUserData(expat), public_id, system_id);
    } else {
      relay<&Parser::on_external_entity_use>(XML_GetUserData(expat));
    }
    return XML_STATUS_OK;
  }

  template <typename Event, typename... Args>
  void emit(Event event, const Args&... args) {
    for (Handler* handler : handlers_) (handler->*event)(args...);
  }

  [[nodiscard]] Span here() const {
    const auto begin = static_cast<std::size_t>(XML_GetCurrentByteIndex(expat_.get()));
    const auto size = static_cast<std::size_t>(XML_GetCurrentByteCount(expat_.get()));
    return Span::between(begin, begin + size);
  }

  void on_declaration(const char* version, const char* /*encoding*/, int /*standalone*/) {
    emit(&Handler::declaration, unless_null(version).value_or(""), here());
  }

  void on_doctype(const char* name, const char* system_id, const char* public_id, int has_subset) {
    const std::size_t last = here().begin;
    const Span span = Span::between(text_.rfind("<!DOCTYPE", last), last + 1);
    emit(&Handler::doctype,
         Doctype{name, unless_null(public_id), unless_null(system_id), has_subset != 0, span});
  }

  void on_external_dtd(const char* public_id, const char* system_id) {
    const std::string_view location = unless_null(system_id).value_or("");
    if (location == ncx_dtd::system_id) {
      if (!std::exchange(ncx_attributes_declared_, true)) read_dtd(ncx_dtd::fixed_attributes);
    } else if (brings_html_entities(unless_null(public_id).value_or(""), location) &&
               std::ranges::all_of(handlers_, &Handler::accepts_html_entities) &&
               !std::exchange(html_entities_declared_, true)) {
      read_dtd(html_entity_declarations(text_));
    }
  }

  void read_dtd(std::string_view declarations) {
    const ExpatHandle dtd = own(XML_ExternalEntityParserCreate(expat_.get(), nullptr, "UTF-8"));
    feed(dtd.get(), declarations);
  }

  void on_entity(const char* name, int /*is_parameter*/, const char* /*value*/, int /*size*/,
                 const char* /*base*/, const char* system_id, const char* /*public_id*/,
                 const char* /*notation*/) {
    if (system_id != nullptr) emit(&Handler::external_entity, std::string_view(name), here());
  }

  void on_attribute_declaration(const char* element, const char* name, const char* /*type*/,
                                const char* value, int /*is_required*/) {
    defaults_.declare(element, value == nullptr ? 1 : fmt::format(" {}='{}'", name, value).size());
  }

  void on_skipped_entity(const char* name, int is_parameter) {
    if (is_parameter == 0) emit(&Handler::skipped_entity, std::string_view(name), here());
  }

  void on_external_entity_use() {
    const std::string_view reference = text_.substr(here().begin + 1);
    emit(&Handler::skipped_entity, reference.substr(0, reference.find(';')), here());
  }

  void on_instruction(const char* target, const char* data) {
    emit(&Handler::instruction, std::string_view(target), std::string_view(data), here());
  }

  void on_start(const char* qualified, const char** pairs) {
    if (depth_ >= limits_.nesting) refuse("the depth of XML elements", "nesting", limits_.nesting);
    if (++elements_ > 2 * most_held_parts(limits_)) {
      refuse("the number of elements in a document", "document-size", limits_.document_size);
    }
    if (depth_ == open_.size()) open_.emplace_back();
    auto& [tag, scope_mark] = open_[depth_++];
    scope_mark = scope_.mark();
    tag.span = here();
    defaults_.apply_to(qualified);
    read_attributes(pairs);
    tag.attributes = attributes_;
    tag.bindings = bindings_;
    tag.name.qualified = lasting_name(qualified, tag.span);
    if (!scope_.resolve_element(tag.name)) reject_prefix(tag.name);
    emit(&Handler::start, tag);
  }

  /// A view that outlasts the event. The name is in the text, unless the tag is from an entity.
  std::string_view lasting_name(std::string_view name, Span tag) {
    const std::string_view written = text_.substr(tag.begin + 1, name.size());
    return written == name ? written : *names_from_entities_.emplace(name).first;
  }

  void on_end(const char* /*qualified*/) {
    const auto& [tag, scope_mark] = open_[--depth_];
    const Span span = here();
    emit(&Handler::end, tag.name, span.size() == 0 ? tag.span : span);
    scope_.restore(scope_mark);
  }

  void on_text(const char* text, int size) {
    emit(&Handler::text, std::string_view(text, static_cast<std::size_t>(size)), here());
  }

  void read_attributes(const char** pairs) {
    attributes_.clear();
    bindings_.clear();
    for (; *pairs != nullptr; pairs += 2) {
      const std::string_view name = pairs[0];
      if (const auto prefix = declared_prefix(name)) {
        declare({*prefix, pairs[1]});
      } else {
        Attribute& attribute = attributes_.emplace_back();
        attribute.name.qualified = name;
        attribute.value = pairs[1];
      }
    }
    std::size_t prefixed = 0;
    for (Attribute& attribute : attributes_) {
      if (!scope_.resolve_attribute(attribute.name)) reject_prefix(attribute.name);
      if (attribute.name.ns != Ns::none) ++prefixed;
    }
    if (prefixed > 1) reject_repeated_attributes();
  }

  // Namespaces in XML §3.
  void declare(Binding binding) {
    const bool binds_xml = binding.uri == uri_of(Ns::xml);
    if ((!binding.prefix.empty() && binding.uri.empty()) || binding.prefix == "xmlns" ||
        (binding.prefix == "xml") != binds_xml) {
      throw SyntaxError{
          fmt::format(R"(the prefix "{}" cannot be bound to "{}")", binding.prefix, binding.uri),
          here()};
    }
    scope_.bind(binding.prefix, binding.uri);
    bindings_.push_back(binding);
  }

  // Namespaces in XML §6.3. Expat has already compared the names as they are written.
  void reject_repeated_attributes() const {
    std::vector<std::pair<std::string_view, std::string_view>> names;
    names.reserve(attributes_.size());
    for (const Attribute& each : attributes_) names.emplace_back(each.name.local, each.name.uri);
    std::sort(names.begin(), names.end());
    const auto twice = std::adjacent_find(names.begin(), names.end());
    if (twice != names.end()) {
      throw SyntaxError{fmt::format(R"(the attribute "{}" is given twice)", twice->first), here()};
    }
  }

  [[noreturn]] void reject_prefix(const Name& name) const {
    throw SyntaxError{
        fmt::format(R"("{}" does not start with one declared namespace prefix)", name.qualified),
        here()};
  }

  [[nodiscard]] SyntaxError expat_error() const {
    const XML_Error code = XML_GetErrorCode(expat_.get());
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      refuse("the text that XML entities expand to", "entity-growth", limits_.entity_growth);
    }
    const auto index = std::max<XML_Index>(XML_GetCurrentByteIndex(expat_.get()), 0);
    const std::size_t at = std::min(static_cast<std::size_t>(index), text_.size());
    const std::string_view open = depth_ > 0 ? open_[depth_ - 1].tag.name.qualified : "";
    return explain(code, text_, at, open);
  }

  std::string_view text_;
  std::span<Handler* const> handlers_;
  const Limits& limits_;
  ExpatHandle expat_ = own(XML_ParserCreate("UTF-8"));
  std::exception_ptr thrown_;
  bool html_entities_declared_ = false;
  bool ncx_attributes_declared_ = false;
  AttributeDefaults defaults_{text_.size(), limits_};
  NamespaceScope scope_;
  StringSet names_from_entities_;
  std::vector<OpenElement> open_;  // the first `depth_` of them
  std::size_t depth_ = 0;
  std::uint64_t elements_ = 0;
  std::vector<Attribute> attributes_;
  std::vector<Binding> bindings_;
};

}  // namespace

std::optional<SyntaxError> parse(std::string_view text, std::span<Handler* const> handlers,
                                 const Limits& limits) {
  constexpr std::size_t most_expat_takes = std::numeric_limits<int>::max() / 2;
  if (text.size() > most_expat_takes) refuse("an XML document", "document-size", most_expat_takes);
  return Parser(text, handlers, limits).run();
}

}  // namespace octavo::xml
