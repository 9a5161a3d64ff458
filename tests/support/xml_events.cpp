#include "support/xml_events.hpp"

#include <fmt/core.h>

#include "octavo/error.hpp"
#include "octavo/report.hpp"
#include "xml/parser.hpp"
#include "xml/readers.hpp"

namespace octavo::test {
namespace {

class EventRecorder final : public xml::Handler {
 public:
  void declaration(std::string_view version, Span span) override { add("xml", version, span); }

  void doctype(const xml::Doctype& doctype) override {
    add("doctype",
        fmt::format("{} {} {} {}", doctype.name, doctype.public_id.value_or("none"),
                    doctype.system_id.value_or("none"), doctype.has_internal_subset),
        doctype.span);
  }

  void external_entity(std::string_view name, Span span) override { add("external", name, span); }
  void skipped_entity(std::string_view name, Span span) override { add("skipped", name, span); }

  void instruction(std::string_view target, std::string_view data, Span span) override {
    add("instruction", fmt::format("{}|{}", target, data), span);
  }

  void start(const xml::Tag& tag) override {
    std::string parts = spelt(tag.name);
    for (const auto& [name, value] : tag.attributes)
      parts += fmt::format(" {}={}", spelt(name), value);
    for (const auto& [prefix, uri] : tag.bindings)
      parts += fmt::format(" xmlns:{}={}", prefix, uri);
    add("start", parts, tag.span);
  }

  void end(const xml::Name& name, Span span) override { add("end", spelt(name), span); }
  void text(std::string_view text, Span span) override { add("text", text, span); }

  template <typename Parse>
  std::string record(const Parse& parse) {
    try {
      parse();
    } catch (const xml::SyntaxError& error) {
      add("error", error.reason, error.span);
    } catch (const Error& refusal) {
      lines_ += refusal.what();
    }
    return lines_;
  }

 private:
  static std::string spelt(const xml::Name& name) {
    return name.uri.empty() ? std::string(name.local)
                            : fmt::format("{{{}}}{}", name.uri, name.local);
  }

  void add(std::string_view event, std::string_view parts, Span span) {
    lines_ += fmt::format("{}-{} {} {}\n", span.begin, span.end, event, parts);
  }

  std::string lines_;
};

}  // namespace

std::string events_of(std::string_view text) {
  EventRecorder recorder;
  return recorder.record([&] {
    if (const auto error = xml::parse(text, recorder, {})) throw xml::SyntaxError(*error);
  });
}

std::string events_by_expat_alone(std::string_view text) {
  EventRecorder recorder;
  xml::Handler* const only = &recorder;
  const Limits limits;
  xml::Dispatcher dispatcher({&only, 1}, limits);
  return recorder.record([&] { xml::read_with_expat(text, 0, dispatcher, limits); });
}

std::string findings_with_chapter(TestBook book, std::string_view chapter, bool by_expat) {
  book.put("EPUB/c1.xhtml", fmt::format("<?{}?>\n{}", by_expat ? "\u00E9" : "ee", chapter));
  return to_json(check_bytes(book.zip(), {.usage = true, .jobs = 1}));
}

}  // namespace octavo::test
