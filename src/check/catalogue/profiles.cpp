// How the details of these rules read.
#include "check/catalogue/profiles.hpp"

namespace octavo::checker {

std::string words_for(DictionaryNeed need) {
  using enum DictionaryNeed;
  switch (need) {
    case headword:
      return "a dfn element outside its condensed entry";
    case part_of_speech:
      return "a part-of-speech inside it";
    case phrase:
      return "an idiom or an example inside it";
    case translation:
      return "a tran beside it";
  }
  return {};
}

std::string words_for(DictionaryScope scope) {
  using enum DictionaryScope;
  switch (scope) {
    case book:
      return "the book";
    case collection:
      return "this collection";
  }
  return {};
}

std::string words_for(IndexPlace place) {
  using enum IndexPlace;
  switch (place) {
    case index:
      return "the index itself";
    case headnotes:
      return "index-headnotes";
    case listing:
      return "an index, a group or an entry";
    case entry_list:
      return "a list of entries";
    case entry:
      return "an entry";
    case entry_or_xref:
      return "an entry or a cross-reference";
    case entry_or_locators:
      return "an entry, or a list or range of locators";
    case entry_or_locator_list:
      return "an entry or a list of locators";
    case xref:
      return "a cross-reference";
  }
  return {};
}

std::string words_for(IndexNeed need) {
  using enum IndexNeed;
  switch (need) {
    case list_or_groups:
      return "either one list of entries, or groups";
    case one_headnotes_at_most:
      return "at most one index-headnotes";
    case one_heading_at_most:
      return "at most one heading";
    case one_list:
      return "exactly one list of entries";
    case some_entry:
      return "at least one entry";
    case one_term:
      return "exactly one index-term";
    case some_destination:
      return "a locator, a cross-reference, a note or a list of entries";
    case one_list_at_most:
      return "at most one list of entries";
    case one_locator_list_at_most:
      return "at most one index-locator-list";
    case one_note_at_most:
      return "at most one index-editor-note";
    case locators_together:
      return "all its locators in the index-locator-list, or no such list";
    case one_kind_of_xref:
      return "preferred or related cross-references, not both";
    case some_locator:
      return "at least one locator";
    case one_or_two_locators:
      return "one or two locators";
    case term_or_category:
      return "an index-term or an index-term-category";
  }
  return {};
}

std::string words_for(RegionModel model) {
  using enum RegionModel;
  switch (model) {
    case of_nav:
      return "one ol element and nothing else";
    case of_item:
      return "an a or span element, and then at most one ol";
    case of_spread:
      return "exactly two a elements";
  }
  return {};
}

}  // namespace octavo::checker
