#include <new>
#include <string>
#include <utility>

#include "base/fail.hpp"
#include "c_api/json_arguments.hpp"
#include "octavo/octavo.h"
#include "octavo/publication_json.hpp"
#include "octavo/report.hpp"
#include "octavo/text.hpp"

struct octavo_result {
  octavo_status status;
  std::string bytes;
};

struct octavo_book {
  octavo::Publication publication;
  octavo::RenditionMap map{publication};
};

namespace {

using octavo::ErrorCode;

octavo_status status_of(ErrorCode code) {
  switch (code) {
    case ErrorCode::io:
    case ErrorCode::output_exists:
      return OCTAVO_IO;
    case ErrorCode::not_epub:
      return OCTAVO_NOT_EPUB;
    case ErrorCode::damaged:
      return OCTAVO_DAMAGED;
    case ErrorCode::not_found:
      return OCTAVO_NOT_FOUND;
    case ErrorCode::protected_book:
      return OCTAVO_PROTECTED_BOOK;
    case ErrorCode::limit_exceeded:
      return OCTAVO_LIMIT_EXCEEDED;
    case ErrorCode::invalid_argument:
      return OCTAVO_INVALID_ARGUMENT;
  }
  return OCTAVO_INTERNAL;
}

template <typename Call>
octavo_result outcome_of(Call call) {
  try {
    return {OCTAVO_OK, call()};
  } catch (const octavo::Error& error) {
    return {status_of(error.code()), error.what()};
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    return {OCTAVO_INTERNAL, error.what()};
  }
}

template <typename Call>
octavo_result* result_of(Call call) noexcept {
  try {
    return new octavo_result(outcome_of(call));
  } catch (...) {
    return nullptr;
  }
}

template <typename Value>
Value* required(Value* pointer, std::string_view name) {
  if (pointer == nullptr) octavo::fail(ErrorCode::invalid_argument, "the {} is NULL", name);
  return pointer;
}

const octavo::Publication& publication_of(const octavo_book* book) {
  return required(book, "book")->publication;
}

}  // namespace

const char* octavo_version() { return octavo::version().data(); }

octavo_status octavo_result_status(const octavo_result* result) {
  return result != nullptr ? result->status : OCTAVO_LIMIT_EXCEEDED;
}

const char* octavo_result_data(const octavo_result* result) {
  return result != nullptr ? result->bytes.c_str() : "out of memory";
}

size_t octavo_result_size(const octavo_result* result) {
  return result != nullptr ? result->bytes.size()
                           : std::string_view(octavo_result_data(result)).size();
}

void octavo_result_free(octavo_result* result) { delete result; }

octavo_result* octavo_check(const char* path, const char* options) {
  return result_of([&] {
    return to_json(
        octavo::check(required(path, "path"), octavo::c_api::check_options_from(options)));
  });
}

octavo_result* octavo_open(const char* path, const char* rendition, octavo_book** book) {
  return result_of([&] {
    *required(book, "place for the book") = nullptr;
    const octavo::OpenOptions options{.rendition = rendition != nullptr ? rendition : ""};
    *book = new octavo_book{octavo::Publication::open(required(path, "path"), options)};
    return std::string();
  });
}

void octavo_close(octavo_book* book) { delete book; }

octavo_result* octavo_info(const octavo_book* book) {
  return result_of([&] { return info_json(publication_of(book)); });
}

octavo_result* octavo_read(const octavo_book* book, const char* path) {
  return result_of([&] { return publication_of(book).read(required(path, "path")); });
}

octavo_result* octavo_text(const octavo_book* book, const char* path) {
  return result_of([&] { return plain_text(publication_of(book), required(path, "path")); });
}

octavo_result* octavo_select(const octavo_book* book, const char* preferences) {
  return result_of([&] {
    return to_json(
        select_rendition(publication_of(book), octavo::c_api::preferences_from(preferences)));
  });
}

octavo_result* octavo_map(const octavo_book* book, const char* location, const char* from,
                          const char* to) {
  return result_of([&] {
    return to_json(required(book, "book")
                       ->map.map(required(location, "location"), required(from, "first rendition"),
                                 required(to, "second rendition")));
  });
}
