#include "publication/reading/metadata.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "publication/dates.hpp"
#include "publication/reading/package_values.hpp"
#include "publication/reading/statements.hpp"
#include "publication/vocabularies.hpp"

namespace octavo::reading {
namespace {

/// The statements about one thing, looked up by property.
class About {
 public:
  /// The book.
  explicit About(const Metadata& metadata) : statements_(metadata.statements), top_(true) {}
  explicit About(const Statement& subject) : statements_(subject.refinements) {}

  [[nodiscard]] std::vector<const Statement*> all(std::string_view vocabulary,
                                                  std::string_view term) const {
    std::vector<const Statement*> found;
    for (const Statement& statement : statements_) {
      const std::string_view property = statement.property;
      if (property.starts_with(vocabulary) && property.substr(vocabulary.size()) == term &&
          (!top_ || statement.refines.empty())) {
        found.push_back(&statement);
      }
    }
    return found;
  }

  [[nodiscard]] std::vector<std::string> values(std::string_view vocabulary,
                                                std::string_view term) const {
    std::vector<std::string> found;
    for (const Statement* statement : all(vocabulary, term)) found.push_back(statement->value);
    return found;
  }

  /// That of the first, or empty.
  [[nodiscard]] std::string value(std::string_view vocabulary, std::string_view term) const {
    const auto found = all(vocabulary, term);
    return found.empty() ? "" : found.front()->value;
  }

  [[nodiscard]] std::string calibre_value(std::string_view term) const {
    const std::string declared = value(vocabulary::calibre, term);
    return declared.empty() ? value("calibre:", term) : declared;
  }

 private:
  const std::vector<Statement>& statements_;
  bool top_ = false;
};

std::string either(std::string preferred, std::string other) {
  return preferred.empty() ? std::move(other) : std::move(preferred);
}

std::string refinement(const Statement& statement, std::string_view term) {
  return About(statement).value(vocabulary::meta, term);
}

Label label_from(const Statement& statement) {
  Label label{static_cast<const Phrase&>(statement), refinement(statement, "file-as")};
  for (const Statement* other : About(statement).all(vocabulary::meta, "alternate-script")) {
    label.alternate_scripts.push_back(static_cast<const Phrase&>(*other));
  }
  return label;
}

// The first title is the main one (Reading Systems 3.3), unless the book gives that type to
// another (Publications 3.0.1).
void read_titles(const About& book, Metadata& metadata) {
  for (const Statement* title : book.all(vocabulary::dc, "title")) {
    metadata.titles.push_back({label_from(*title), refinement(*title, "title-type")});
  }
  if (metadata.titles.empty()) return;
  const auto main = std::ranges::find(metadata.titles, "main", &Title::type);
  if (main != metadata.titles.end()) std::rotate(metadata.titles.begin(), main, main + 1);
  Title& first = metadata.titles.front();
  first.file_as = either(first.file_as, book.calibre_value("title_sort"));
  metadata.title = first.value;
}

std::vector<Contributor> contributors_named(const About& book, std::string_view element) {
  std::vector<Contributor> people;
  for (const Statement* person : book.all(vocabulary::dc, element)) {
    people.push_back({label_from(*person), About(*person).values(vocabulary::meta, "role")});
  }
  return people;
}

std::vector<Series> series_of(const About& book) {
  std::vector<Series> all;
  for (const Statement* series : book.all(vocabulary::meta, "belongs-to-collection")) {
    all.push_back({label_from(*series), refinement(*series, "collection-type"),
                   refinement(*series, "group-position"),
                   About(*series).value(vocabulary::dcterms, "identifier")});
  }
  const std::string name = book.calibre_value("series");
  const auto is_named_so = [&name](const Series& series) { return series.name.value == name; };
  if (!name.empty() && std::ranges::none_of(all, is_named_so)) {
    all.push_back({{{name}}, "series", book.calibre_value("series_index")});
  }
  return all;
}

void read_dates(const About& book, Metadata& metadata) {
  std::map<DateEvent, std::string> first;
  for (const Statement* date : book.all(vocabulary::dc, "date")) {
    if (is_placeholder_date(date->value)) continue;
    DateEvent event = date_event_named(About(*date).value("", "event"));
    // One in words, such as "Sat Jan 13 2007", serves only if there is no better.
    if (!is_digit(date->value.front())) event = std::max(event, DateEvent::other);
    first.emplace(event, date->value);
  }
  std::string issued = book.value(vocabulary::dcterms, "issued");
  if (is_placeholder_date(issued)) issued.clear();
  const bool has_one = !first.empty() && first.begin()->first != DateEvent::modification;
  metadata.published = has_one ? first.begin()->second : issued;
  metadata.modified =
      either(book.value(vocabulary::dcterms, "modified"), first[DateEvent::modification]);
}

/// The target of the first link with this relation, or empty.
std::string linked_by(const Metadata& metadata, const opf::PrefixMap& prefixes,
                      std::string_view vocabulary, std::string_view term) {
  const auto is_wanted = [&](const std::string& relation) {
    return prefixes.term_of(vocabulary, relation) == term;
  };
  for (const LinkedResource& link : metadata.links) {
    if (std::ranges::none_of(link.relations, is_wanted)) continue;
    return link.fragment.empty() ? link.path : link.path + '#' + link.fragment;
  }
  return {};
}

void read_certification(const About& book, Accessibility& access) {
  std::vector<const Statement*> certifiers = book.all(vocabulary::a11y, "certifiedBy");
  for (const Statement* claim : book.all(vocabulary::dcterms, "conformsTo")) {
    for (const Statement* by : About(*claim).all(vocabulary::a11y, "certifiedBy"))
      certifiers.push_back(by);
  }
  if (!certifiers.empty()) {
    access.certified_by = certifiers.front()->value;
    access.certifier_credential =
        About(*certifiers.front()).value(vocabulary::a11y, "certifierCredential");
  }
  access.certifier_credential =
      either(access.certifier_credential, book.value(vocabulary::a11y, "certifierCredential"));
}

Accessibility accessibility_of(const About& book, const Metadata& metadata,
                               const opf::PrefixMap& prefixes) {
  Accessibility access{.conforms_to = book.values(vocabulary::dcterms, "conformsTo"),
                       .access_modes = book.values(vocabulary::schema, "accessMode"),
                       .features = book.values(vocabulary::schema, "accessibilityFeature"),
                       .hazards = book.values(vocabulary::schema, "accessibilityHazard"),
                       .summary = book.value(vocabulary::schema, "accessibilitySummary"),
                       .exemption = book.value(vocabulary::a11y, "exemption")};
  if (std::string linked = linked_by(metadata, prefixes, vocabulary::dcterms, "conformsTo");
      !linked.empty()) {
    access.conforms_to.push_back(std::move(linked));
  }
  for (const std::string& set : book.values(vocabulary::schema, "accessModeSufficient")) {
    const std::string spaced = replace_all(set, ",", " ");
    const auto modes = words(spaced);
    access.sufficient_access_modes.emplace_back(modes.begin(), modes.end());
  }
  read_certification(book, access);
  access.certifier_report =
      either(linked_by(metadata, prefixes, vocabulary::a11y, "certifierReport"),
             book.value(vocabulary::a11y, "certifierReport"));
  return access;
}

void interpret_statements(Metadata& metadata, const opf::PrefixMap& prefixes) {
  const About book(metadata);
  read_titles(book, metadata);
  metadata.creators = contributors_named(book, "creator");
  metadata.contributors = contributors_named(book, "contributor");
  for (const Statement* publisher : book.all(vocabulary::dc, "publisher")) {
    metadata.publishers.push_back(label_from(*publisher));
  }
  for (const std::string& language : book.values(vocabulary::dc, "language")) {
    metadata.languages.push_back(replace_all(language, "_", "-"));
  }
  for (const Statement* identifier : book.all(vocabulary::dc, "identifier")) {
    metadata.identifiers.push_back({identifier->value, refinement(*identifier, "identifier-type")});
  }
  for (const Statement* subject : book.all(vocabulary::dc, "subject")) {
    metadata.subjects.push_back(
        {label_from(*subject), refinement(*subject, "authority"), refinement(*subject, "term")});
  }
  if (!metadata.languages.empty()) metadata.language = metadata.languages.front();
  if (!metadata.identifiers.empty()) metadata.identifier = metadata.identifiers.front().value;
  metadata.series = series_of(book);
  metadata.description = book.value(vocabulary::dc, "description");
  metadata.rights = book.value(vocabulary::dc, "rights");
  read_dates(book, metadata);
  metadata.accessibility = accessibility_of(book, metadata, prefixes);
  metadata.duration = seconds_of(book.value(vocabulary::media, "duration"));
  metadata.narrators = book.values(vocabulary::media, "narrator");
  metadata.active_class = book.value(vocabulary::media, "active-class");
  metadata.playback_active_class = book.value(vocabulary::media, "playback-active-class");
}

std::vector<std::string> word_list(std::string_view text) {
  const auto found = words(text);
  return {found.begin(), found.end()};
}

std::vector<LinkedResource> linked_resources(const Book& book,
                                             const std::vector<opf::Link>& links) {
  std::vector<LinkedResource> linked;
  for (const opf::Link& link : links) {
    auto target = book.resolve(book.package().path, link.href);
    if (!target) {
      book.archive().log().add(RecoveryKind::link, book.package().path,
                               R"(a link is left out: no one file is "{}")", link.href);
      continue;
    }
    linked.push_back({std::move(target->path), std::move(target->fragment), target->remote,
                      std::string(link.media_type), word_list(link.rel), word_list(link.properties),
                      StatementReader::refined_id(link.refines)});
  }
  return linked;
}

Metadata metadata_from(const Book& book, const StatementReader& reader,
                       const opf::Metadata& written) {
  Metadata metadata{.links = linked_resources(book, written.links),
                    .statements = reader.read(written)};
  interpret_statements(metadata, reader.prefixes());
  return metadata;
}

std::vector<Collection> collections_from(const Book& book, const StatementReader& reader,
                                         const std::vector<opf::Collection>& written) {
  std::vector<Collection> collections;
  collections.reserve(written.size());
  for (const opf::Collection& each : written) {
    collections.push_back({std::string(each.role), metadata_from(book, reader, each.metadata),
                           linked_resources(book, each.links),
                           collections_from(book, reader, each.collections)});
  }
  return collections;
}

void note_metadata_faults(const Book& book, const Metadata& metadata) {
  const opf::Package& package = book.package();
  recovery::Log& log = book.archive().log();
  for (const opf::Meta* language : package.metadata.dc("language")) {
    if (!contains(language->value, "_")) continue;
    log.add(RecoveryKind::metadata, package.path, R"(the language "{}" is read with a hyphen)",
            language->value);
  }
  const opf::Meta* unique = package.unique_identifier();
  if ((unique == nullptr || unique->value.empty()) && !metadata.identifier.empty()) {
    log.add(RecoveryKind::metadata, package.path,
            "no identifier is named as the unique one, so the first is taken");
  }
}

}  // namespace

Metadata read_metadata(const Book& book) {
  const opf::Package& package = book.package();
  const StatementReader reader(package, book.archive().container().limits());
  Metadata metadata = metadata_from(book, reader, package.metadata);
  if (const opf::Meta* unique = package.unique_identifier()) {
    metadata.identifier = either(collapse_spaces(unique->value), metadata.identifier);
  }
  if (!metadata.identifier.empty() && !metadata.modified.empty()) {
    metadata.release_identifier = metadata.identifier + '@' + metadata.modified;
  }
  note_metadata_faults(book, metadata);
  return metadata;
}

std::vector<Collection> read_collections(const Book& book) {
  const StatementReader reader(book.package(), book.archive().container().limits());
  return collections_from(book, reader, book.package().collections);
}

}  // namespace octavo::reading
