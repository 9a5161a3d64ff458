#include <algorithm>
#include <exception>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#define XML_DTD  // makes expat.h declare its guard against entity growth
#include <expat.h>

#include "base/fail.hpp"
#include "base/string_map.hpp"
#include "xml/dtd_guard.hpp"
#include "xml/entities.hpp"
#include "xml/readers.hpp"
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

class ExpatReader {
 public:
  ExpatReader(std::string_view text, std::size_t from, Dispatcher& dispatcher, const Limits& limits)
      : text_(text), from_(from), dispatcher_(dispatcher), limits_(limits) {
    XML_Parser expat = expat_.get();
    XML_SetUserData(expat, this);
    XML_SetXmlDeclHandler(expat, relay<&ExpatReader::on_declaration>);
    XML_SetStartDoctypeDeclHandler(expat, relay<&ExpatReader::on_doctype>);
    XML_SetEntityDeclHandler(expat, relay<&ExpatReader::on_entity>);
    XML_SetAttlistDeclHandler(expat, relay<&ExpatReader::on_attribute_declaration>);
    XML_SetSkippedEntityHandler(expat, relay<&ExpatReader::on_skipped_entity>);
    XML_SetProcessingInstructionHandler(expat, relay<&ExpatReader::on_instruction>);
    XML_SetElementHandler(expat, relay<&ExpatReader::on_start>, relay<&ExpatReader::on_end>);
    XML_SetCharacterDataHandler(expat, relay<&ExpatReader::on_text>);
    XML_SetParamEntityParsing(expat, XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE);
    XML_SetExternalEntityRefHandler(expat, on_external_reference);
    // Expat allows any growth up to the threshold, and with this factor none beyond it.
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(expat, 1);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(expat, text.size() + guard_.room());
  }

  void run() {
    const bool well_formed = feed(expat_.get(), text_);
    if (thrown_) std::rethrow_exception(thrown_);
    end_run();
    if (!well_formed) throw expat_error();
  }

 private:
  // Exceptions must not pass through Expat, which is C.
  template <auto method, typename... Args>
  static void relay(void* self, Args... args) {
    ExpatReader& reader = *static_cast<ExpatReader*>(self);
    if (reader.thrown_) return;
    try {
      (reader.*method)(args...);
    } catch (...) {
      reader.thrown_ = std::current_exception();
      XML_StopParser(reader.expat_.get(), XML_FALSE);
    }
  }

  static int on_external_reference(XML_Parser expat, const char* context, const char* /*base*/,
                                   const char* system_id, const char* public_id) {
    if (context == nullptr) {
      relay<&ExpatReader::on_external_dtd>(XML_GetUserData(expat), public_id, system_id);
    } else {
      relay<&ExpatReader::on_external_entity_use>(XML_GetUserData(expat));
    }
    return XML_STATUS_OK;
  }

  /// False for what the scanner has dealt with.
  [[nodiscard]] bool is_new(Span span) const { return span.end > from_; }

  template <typename Event, typename... Args>
  void tell_all(Event event, const Args&... args) {
    if (!is_new(here())) return;
    end_run();
    dispatcher_.tell_all(event, args..., here());
  }

  [[nodiscard]] Span here() const {
    const auto begin = static_cast<std::size_t>(XML_GetCurrentByteIndex(expat_.get()));
    const auto size = static_cast<std::size_t>(XML_GetCurrentByteCount(expat_.get()));
    return Span::between(begin, begin + size);
  }

  void on_declaration(const char* version, const char* /*encoding*/, int /*standalone*/) {
    tell_all(&Handler::declaration, unless_null(version).value_or(""));
  }

  void on_doctype(const char* name, const char* system_id, const char* public_id, int has_subset) {
    const std::size_t last = here().begin;
    const Span span = Span::between(text_.rfind("<!DOCTYPE", last), last + 1);
    if (!is_new(span)) return;
    dispatcher_.tell_all(&Handler::doctype, Doctype{name, unless_null(public_id),
                                                    unless_null(system_id), has_subset != 0, span});
  }

  void on_external_dtd(const char* public_id, const char* system_id) {
    if (dispatcher_.assume_dtd(unless_null(public_id).value_or(""),
                               unless_null(system_id).value_or("")) &&
        !std::exchange(html_entities_declared_, true)) {
      read_dtd(html_entity_declarations(text_));
    }
  }

  void read_dtd(std::string_view declarations) {
    const ExpatHandle dtd = own(XML_ExternalEntityParserCreate(expat_.get(), nullptr, "UTF-8"));
    feed(dtd.get(), declarations);
  }

  void on_entity(const char* name, int is_parameter, const char* value, int size,
                 const char* /*base*/, const char* system_id, const char* /*public_id*/,
                 const char* /*notation*/) {
    if (system_id != nullptr) return tell_all(&Handler::external_entity, std::string_view(name));
    guard_.declare_entity(is_parameter != 0 ? '%' : '&', name,
                          {value, static_cast<std::size_t>(size)});
  }

  void on_attribute_declaration(const char* element, const char* name, const char* /*type*/,
                                const char* value, int /*is_required*/) {
    guard_.declare_attribute(element,
                             value == nullptr ? 1 : fmt::format(" {}='{}'", name, value).size());
  }

  void on_skipped_entity(const char* name, int is_parameter) {
    if (is_parameter == 0) tell_all(&Handler::skipped_entity, std::string_view(name));
  }

  void on_external_entity_use() {
    const std::string_view reference = text_.substr(here().begin + 1);
    tell_all(&Handler::skipped_entity, reference.substr(0, reference.find(';')));
  }

  void on_instruction(const char* target, const char* data) {
    tell_all(&Handler::instruction, std::string_view(target), std::string_view(data));
  }

  void on_start(const char* qualified, const char** pairs) {
    const Span span = here();
    if (!is_new(span)) return;
    end_run();
    if (text_[span.begin] != '<') guard_.count_element_from_entity();
    guard_.count_defaults_of(qualified);
    attributes_.clear();
    for (; *pairs != nullptr; pairs += 2) attributes_.push_back({pairs[0], pairs[1]});
    dispatcher_.start(lasting_name(qualified, span), attributes_, span);
  }

  /// A view that outlasts the event. The name is in the text, unless the tag is from an entity.
  std::string_view lasting_name(std::string_view name, Span tag) {
    const std::string_view written = text_.substr(tag.begin + 1, name.size());
    return written == name ? written : *names_from_entities_.emplace(name).first;
  }

  void on_end(const char* /*qualified*/) {
    const Span span = here();
    if (!is_new(span)) return;
    end_run();
    dispatcher_.end(span.size() == 0 ? dispatcher_.open_tag().span : span);
  }

  // Expat parts text at each line end. What stands in the document as it is makes one run.
  void on_text(const char* characters, int size) {
    const std::string_view piece(characters, static_cast<std::size_t>(size));
    Span span = here();
    if (span.begin < from_) return;  // by its start, as a "]" that ends the text has no length
    if (span.in(text_) == "\r\n") ++span.begin;
    if (span.in(text_) != piece) {
      end_run();
      dispatcher_.text(piece, span);
    } else if (span.begin == run_.end) {
      run_.end = span.end;
    } else {
      end_run();
      run_ = span;
    }
  }

  void end_run() {
    const Span run = std::exchange(run_, nowhere);
    if (run.placed()) dispatcher_.text(run.in(text_), run);
  }

  [[nodiscard]] SyntaxError expat_error() const {
    const XML_Error code = XML_GetErrorCode(expat_.get());
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      refuse("the text that XML entities expand to", "entity-growth", limits_.entity_growth);
    }
    const auto index = std::max<XML_Index>(XML_GetCurrentByteIndex(expat_.get()), 0);
    const std::size_t at = std::min(static_cast<std::size_t>(index), text_.size());
    return explain(code, text_, at, dispatcher_.open_tag().name.qualified);
  }

  std::string_view text_;
  std::size_t from_;
  Dispatcher& dispatcher_;
  const Limits& limits_;
  DtdGuard guard_{text_.size(), limits_};
  ExpatHandle expat_ = own(XML_ParserCreate("UTF-8"));
  std::exception_ptr thrown_;
  bool html_entities_declared_ = false;
  StringSet names_from_entities_;
  std::vector<WrittenAttribute> attributes_;
  Span run_;  // of text that is not dispatched yet
};

}  // namespace

void read_with_expat(std::string_view text, std::size_t from, Dispatcher& dispatcher,
                     const Limits& limits) {
  ExpatReader(text, from, dispatcher, limits).run();
}

}  // namespace octavo::xml
