#pragma once

#include <optional>
#include <string>
#include <vector>

// What a book says about itself. EPUB 2 and EPUB 3 come out alike. Whitespace in values is
// collapsed, and a string is empty where the book says nothing.
namespace octavo {

enum class Direction { automatic, ltr, rtl };

/// Text in a language.
struct Phrase {
  std::string value;
  std::string language;  ///< The xml:lang in force.
  Direction direction = Direction::automatic;
};

/// A title or a name, with its other forms.
struct Label : Phrase {
  std::string file_as;  ///< The form to sort by.
  std::vector<Phrase> alternate_scripts;
};

struct Title : Label {
  std::string type;  ///< Such as "main", "subtitle", "short", "collection", "edition", "expanded".
};

struct Contributor {
  Label name;
  std::vector<std::string> roles;  ///< MARC relator codes, such as "aut" or "trl".
};

struct Identifier {
  std::string value;
  std::string scheme;  ///< Such as "ISBN", or a code of ONIX list 5.
};

struct Subject {
  Label name;
  std::string authority;  ///< Such as "BISAC".
  std::string term;       ///< The subject's code with that authority.
};

/// A series or set that the book belongs to, by belongs-to-collection or by calibre's metadata.
struct Series {
  Label name;
  std::string type;      ///< "series" or "set".
  std::string position;  ///< Such as "2" or "2.5.1".
  std::string identifier;
};

/// EPUB Accessibility 1.1, with the terms of schema.org.
struct Accessibility {
  std::vector<std::string> conforms_to;
  std::vector<std::string> access_modes;
  std::vector<std::vector<std::string>> sufficient_access_modes;  ///< Each set is enough.
  std::vector<std::string> features;
  std::vector<std::string> hazards;
  std::string summary;
  std::string certified_by;
  std::string certifier_credential;
  std::string certifier_report;
  std::string exemption;
};

/// A link element: a record about the book, or a member of a collection.
struct LinkedResource {
  std::string path;  ///< Or the URL, if it is remote.
  std::string fragment;
  bool remote = false;
  std::string media_type;
  std::vector<std::string> relations;
  std::vector<std::string> properties;
  std::string refines;  ///< The id of what it is about; empty for the book.
};

/// Any Dublin Core or meta element, with the chain of those that refine it.
struct Statement : Phrase {
  /// As a URL, such as "http://purl.org/dc/terms/modified". A bare name of EPUB 2, or one whose
  /// prefix is not declared, stays as it is written.
  std::string property;
  std::string scheme;  ///< As a URL, too.
  std::string id;
  std::string refines;  ///< The id of what it is about; empty for the book.
  std::vector<Statement> refinements;
};

struct Metadata {
  std::string title;       ///< The main one of `titles`.
  std::string language;    ///< The first of `languages`.
  std::string identifier;  ///< The unique one of `identifiers`.
  /// `identifier`@`modified`, which tells the releases of a book apart.
  std::string release_identifier;

  std::vector<Title> titles;  ///< The main one first. All other lists are in document order.
  std::vector<Contributor> creators;
  std::vector<Contributor> contributors;
  std::vector<Label> publishers;
  std::vector<std::string> languages;
  std::vector<Identifier> identifiers;
  std::vector<Subject> subjects;
  std::vector<Series> series;
  std::string description;
  std::string rights;
  std::string published;  ///< As written, which should be ISO 8601.
  std::string modified;
  Accessibility accessibility;

  std::optional<double> duration;  ///< Of all media overlays, in seconds.
  std::vector<std::string> narrators;
  std::string active_class;           ///< The CSS class of the element that is being read aloud.
  std::string playback_active_class;  ///< That of its document's root.

  std::vector<LinkedResource> links;
  /// Everything above and all the rest, in document order.
  std::vector<Statement> statements;
};

/// A group of resources with a role, such as "index" or "preview" (EPUB 3.3 §5.8).
struct Collection {
  std::string role;
  Metadata metadata;
  std::vector<LinkedResource> links;
  std::vector<Collection> collections;
};

}  // namespace octavo
